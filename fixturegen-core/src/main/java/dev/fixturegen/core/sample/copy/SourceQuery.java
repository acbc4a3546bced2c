package dev.fixturegen.core.sample.copy;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.sample.mask.SourceValue;
import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.core.sample.rule.Selection;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Selects the fields of one table. The rows are chosen in an inner query, where the user's
 * condition sees that table alone, and the outer one joins the parents that templates read.
 *
 * @param sameKind whether the target understands the source's own spelling of a value
 */
record SourceQuery(Database database, Table table, List<SourceValue> fields, boolean sameKind) {
  private static final String OWN = "t0";

  /** Whether the field is read as the server's own text. */
  boolean isText(SourceValue field) {
    return field.untouched() && sameKind && textType().isPresent();
  }

  private Optional<String> textType() {
    return DatabasePart.of(SampleDialect.class, database.dialect()).losslessText();
  }

  Sql of(Selection selection) {
    Sql inner =
        Sql.of(
            inner()
                + (selection.condition().isEmpty()
                    ? ""
                    : " WHERE (" + selection.condition() + ")"));
    if (selection.limit() > 0) {
      String key = table.keyColumns().stream().map(this::name).collect(joining(", "));
      inner =
          database.first(
              selection.limit(), inner.between("", key.isEmpty() ? "" : " ORDER BY " + key));
    }
    return outer(inner);
  }

  /** The rows that have one of these values in the columns. */
  Sql of(List<Column> columns, List<List<Object>> keys) {
    List<Sql.Parameter> parameters = new ArrayList<>();
    for (List<Object> key : keys) {
      IntStream.range(0, columns.size())
          .forEach(i -> parameters.add(new Sql.Parameter(columns.get(i).type(), key.get(i))));
    }
    Column first = columns.get(0);
    String one =
        columns.stream()
            .map(column -> database.equality(column, name(column)))
            .collect(joining(" AND ", "(", ")"));
    String condition =
        columns.size() == 1
            ? name(first)
                + " IN ("
                + String.join(", ", Collections.nCopies(keys.size(), database.parameter(first)))
                + ")"
            : String.join(" OR ", Collections.nCopies(keys.size(), one));
    return outer(new Sql(inner() + " WHERE " + condition, parameters));
  }

  private String inner() {
    return "SELECT "
        + table.columns().stream().map(this::name).collect(joining(", "))
        + " FROM "
        + database.name(table);
  }

  private Sql outer(Sql inner) {
    Map<List<ForeignKey>, String> aliases = new HashMap<>(Map.of(List.of(), OWN));
    StringBuilder joins = new StringBuilder();
    StringJoiner select = new StringJoiner(", ");
    for (SourceValue field : fields) {
      Place place = field.place();
      String reference =
          alias(field.path(), aliases, joins) + "." + database.name(place.table(), place.column());
      select.add(
          isText(field)
              ? "CAST(%s AS %s)".formatted(reference, textType().orElseThrow())
              : database.selection(place.column(), reference));
    }
    return inner.between(
        "SELECT " + (fields.isEmpty() ? "1" : select) + " FROM (", ") " + OWN + joins);
  }

  private String alias(
      List<ForeignKey> path, Map<List<ForeignKey>, String> aliases, StringBuilder joins) {
    String known = aliases.get(path);
    if (known != null) {
      return known;
    }
    ForeignKey key = path.get(path.size() - 1);
    String child = alias(path.subList(0, path.size() - 1), aliases, joins);
    String parent = "t" + aliases.size();
    aliases.put(path, parent);
    Dialect dialect = database.dialect();
    joins.append(
        " LEFT JOIN %s %s ON "
            .formatted(database.name(database.schema().table(key.parent()).orElseThrow()), parent));
    joins.append(
        IntStream.range(0, key.columns().size())
            .mapToObj(
                i ->
                    "%s.%s = %s.%s"
                        .formatted(
                            parent,
                            dialect.quote(key.parentColumns().get(i)),
                            child,
                            dialect.quote(key.columns().get(i))))
            .collect(joining(" AND ")));
    return parent;
  }

  private String name(Column column) {
    return database.name(table, column);
  }
}
