package dev.fixturegen.core.wikiserver;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An insert table and a query table for a database table. Pasted as they are, they pass. */
final class Snippets {
  private final Catalog<Table> tables;

  Snippets(Schema schema) {
    this.tables = Catalog.tablesOf(schema);
  }

  /** One row with every cell blank, whose key goes into symbols. A view has none. */
  Optional<String> insert(Table table) {
    if (table.isView()) {
      return Optional.empty();
    }
    List<String> headers = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (Column column : table.columns()) {
      if (column.writable() && !column.isCounted()) {
        headers.add(words(table, column));
        cells.add("");
      }
    }
    for (Column key : table.keyColumns()) {
      headers.add(output(table, key));
      cells.add(symbol(table, key) + "=");
    }
    if (headers.isEmpty()) {
      headers.add(output(table, table.columns().get(0)));
      cells.add("");
    }
    return Optional.of("!" + row(List.of("Insert " + words(table))) + aligned(headers, cells));
  }

  /** Finds the inserted row by its key. Without one, rows to expect are for the tester to add. */
  String query(Table table) {
    List<Column> keys = table.keyColumns();
    List<String> headers = table.columns().stream().map(column -> words(table, column)).toList();
    if (keys.isEmpty()) {
      return "!" + row(List.of("Subset query: Get " + words(table))) + row(headers);
    }
    List<String> first = new ArrayList<>();
    first.add(
        "Query: Get "
            + words(table)
            + " by "
            + keys.stream().map(key -> words(table, key)).collect(joining(" and ")));
    keys.forEach(key -> first.add(symbol(table, key)));
    return "!"
        + row(first)
        + aligned(
            headers,
            table.columns().stream().map(c -> keys.contains(c) ? symbol(table, c) : "").toList());
  }

  private String words(Table table) {
    String plain = Names.spoken(table.name().name());
    return tables.find(plain).equals(List.of(table))
        ? plain
        : Names.spoken(table.name().toString());
  }

  private static String words(Table table, Column column) {
    String spoken = Names.spoken(column.name());
    return Columns.find(table, spoken).equals(List.of(column))
        ? spoken
        : "!-" + column.name() + "-!";
  }

  /** Slim makes a method name of it, which cannot start with a digit. */
  private static String output(Table table, Column column) {
    String words = words(table, column);
    return (Character.isDigit(words.charAt(0)) ? "get " : "") + words + "?";
  }

  private static String symbol(Table table, Column key) {
    String name =
        Names.key(table.name().name()).replaceAll("\\W", "").replaceFirst("^(?![a-z])", "row");
    return "$"
        + name
        + (table.keyColumns().size() > 1 ? "_" + (table.keyColumns().indexOf(key) + 1) : "");
  }

  /** With the pipes in line, so that a tester sees which blank is whose. */
  private static String aligned(List<String> headers, List<String> cells) {
    return row(padded(headers, cells)) + row(padded(cells, headers));
  }

  private static List<String> padded(List<String> cells, List<String> others) {
    return IntStream.range(0, cells.size())
        .mapToObj(
            i ->
                cells.get(i)
                    + " ".repeat(Math.max(0, others.get(i).length() - cells.get(i).length())))
        .toList();
  }

  private static String row(List<String> cells) {
    return "|" + String.join("|", cells) + "|\n";
  }
}
