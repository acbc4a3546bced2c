package dev.fixturegen.core.plan;

import dev.fixturegen.core.schema.query.OfferedColumn;
import dev.fixturegen.core.schema.query.QueryScope;
import dev.fixturegen.core.schema.query.ViewQuery;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.db.internal.slim.SlimCells;
import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.plain.PlainSql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;
import java.util.Optional;

/**
 * Checks a tester's statement as far as the schema allows. A name that it lacks is only a warning,
 * since the server may have it.
 */
record SqlCheck(Vocabulary vocabulary, boolean isQuery) implements BodyCheck {
  @Override
  public void check(Invocation table, CellChecks cells) {
    Cell statement = table.arguments().get(0);
    if (Symbols.areIn(statement)) {
      cells.error(
          statement,
          "Slim would paste a symbol into the statement. Write ? there, and the symbol in a cell after it. Any other $ before a letter needs e\"\\u0024\".");
    } else {
      cells.literal(
          statement, text -> check(PlainSql.inCell(text, vocabulary.schema()), table, cells));
    }
  }

  private void check(PlainSql sql, Invocation table, CellChecks cells) {
    Cell statement = table.arguments().get(0);
    sql.expectArguments(table.arguments().size() - 1);
    for (int i = 1; i < table.arguments().size(); i++) {
      int index = i - 1;
      cells.literal(table.arguments().get(i), text -> sql.argument(index, text, cells.literals()));
    }
    for (String name : sql.names().unknownTables()) {
      cells.warn(
          statement,
          "The schema has no table '%s'.%s".formatted(name, vocabulary.tables().suggestion(name)));
    }
    List<String> columns = Columns.names(sql.names().columns());
    for (String name : sql.names().unknownColumns()) {
      cells.warn(
          statement,
          "No table of the statement has a column '%s'.%s"
              .formatted(name, Names.suggestion(name, columns)));
    }
    if (isQuery) {
      checkHeaders(sql, table, cells);
    }
  }

  private void checkHeaders(PlainSql sql, Invocation table, CellChecks cells) {
    Optional<List<String>> offered = resultColumns(sql);
    for (int i = 0; i < table.headers().size(); i++) {
      Cell header = table.headers().get(i);
      String name = TypedText.recover(header.text());
      if (SlimCells.isComment(name)) {
        continue;
      }
      offered
          .filter(all -> all.stream().map(Names::key).noneMatch(Names.key(name)::equals))
          .ifPresent(
              all ->
                  cells.error(
                      header,
                      "The query gives no column '%s'.%s"
                          .formatted(name, Names.suggestion(name, all))));
      Optional<Column> column = sql.names().selected(name);
      for (List<Cell> row : table.dataRows()) {
        if (column.isPresent() && i < row.size()) {
          cells.expectation(row.get(i), column.get());
        }
      }
    }
  }

  /** Unknown where the server chooses a name, as for an expression with no alias. */
  private Optional<List<String>> resultColumns(PlainSql sql) {
    QueryScope scope =
        new QueryScope(
            vocabulary.schema().dialect(),
            this::columnsOf,
            type -> ColumnType.of(ColumnType.Kind.OTHER, type.keyword()));
    List<SqlToken> tokens = sql.names().tokens().stream().filter(token -> !token.is(";")).toList();
    return ViewQuery.parse(tokens)
        .fieldsIn(scope)
        .map(fields -> fields.stream().map(OfferedColumn::name).toList())
        .filter(names -> names.stream().allMatch(name -> name.matches("\\p{L}[\\p{L}\\d_]*")));
  }

  private Optional<List<OfferedColumn>> columnsOf(QualifiedName name) {
    List<Table> found = vocabulary.tables().findAlike(name);
    return found.size() == 1 && !found.get(0).columns().isEmpty()
        ? Optional.of(
            found.get(0).columns().stream()
                .map(column -> new OfferedColumn(column.name(), TypeName.UNKNOWN))
                .toList())
        : Optional.empty();
  }
}
