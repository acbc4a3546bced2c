package dev.fixturegen.core.sample.copy;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Bytes;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one table's masked rows, many in each statement. */
final class RowWriter {
  private static final int MAX_ROWS = 500;

  /** SQL Server takes 2,100. */
  private static final int MAX_PARAMETERS = 2000;

  private static final int MAX_CHARACTERS = 1 << 20;

  private final Database database;
  private final Table table;
  private final List<Column> columns;
  private final int rowsPerStatement;
  private final List<Sql.Parameter> waiting = new ArrayList<>();
  private String statement = "";
  private int rowsInStatement;
  private int rows;
  private long characters;

  RowWriter(Database database, Table table, List<Column> columns) {
    this.database = database;
    this.table = table;
    this.columns = columns;
    this.rowsPerStatement =
        columns.isEmpty() ? 1 : Math.max(1, Math.min(MAX_ROWS, MAX_PARAMETERS / columns.size()));
  }

  void add(@Nullable Object[] row) {
    for (int i = 0; i < row.length; i++) {
      waiting.add(new Sql.Parameter(columns.get(i).type(), row[i]));
      characters +=
          row[i] instanceof String text
              ? text.length()
              : row[i] instanceof Bytes bytes ? bytes.length() : 0;
    }
    if (++rows == rowsPerStatement || characters > MAX_CHARACTERS) {
      flush();
    }
  }

  void flush() {
    if (rows == 0) {
      return;
    } else if (rows != rowsInStatement) {
      statement = insert(database, table, columns, rows);
      rowsInStatement = rows;
    }
    try {
      database.statements().execute(new Sql(statement, waiting));
    } catch (SQLException | RuntimeException e) {
      throw new BuildException(
          "Cannot write to %s in the target. %s Check that the table's masks suit its constraints."
              .formatted(table.name(), Failures.describe(e, List.of(table))));
    }
    waiting.clear();
    rows = 0;
    characters = 0;
  }

  /** The vendor's insert, with its list of values repeated. */
  static String insert(Database database, Table table, List<Column> columns, int rows) {
    String one = database.insert(database.target(table), columns);
    if (rows == 1) {
      return one;
    }
    String values = columns.stream().map(database::parameter).collect(joining(", ", "(", ")"));
    int at = one.lastIndexOf(values);
    return one.substring(0, at) + (values + ", ").repeat(rows - 1) + one.substring(at);
  }
}
