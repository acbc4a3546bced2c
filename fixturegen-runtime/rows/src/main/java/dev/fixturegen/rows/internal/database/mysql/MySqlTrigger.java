package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.sql.SQLException;
import java.util.List;

/**
 * A trigger, with the settings under which its body was read.
 *
 * @param event such as {@code AFTER INSERT}
 */
record MySqlTrigger(
    String name, String table, String event, String mode, String collation, String body) {
  private static final String ALL =
      "SELECT TRIGGER_NAME, EVENT_OBJECT_TABLE, CONCAT(ACTION_TIMING, ' ', EVENT_MANIPULATION), SQL_MODE, COLLATION_CONNECTION, ACTION_STATEMENT"
          + " FROM INFORMATION_SCHEMA.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = ? ORDER BY ACTION_ORDER";

  /** In the order in which they fire. */
  static List<MySqlTrigger> in(String database, PlainConnection server) throws SQLException {
    return server.rows(ALL, database).stream()
        .map(
            row ->
                new MySqlTrigger(
                    row.get(0), row.get(1), row.get(2), row.get(3), row.get(4), row.get(5)))
        .toList();
  }

  /** The body as it was written, since the catalog's has lost the escapes in its strings. */
  String exactBody(String database, PlainConnection server) throws SQLException {
    String statement =
        server
            .rows(
                "SHOW CREATE TRIGGER "
                    + MySqlDialect.INSTANCE.quote(new QualifiedName(database, name)))
            .get(0)
            .get(2);
    List<SqlToken> tokens = Lexer.tokens(statement, MySqlDialect.INSTANCE);
    int row = 1;
    while (!(tokens.get(row - 1).is("EACH") && tokens.get(row).is("ROW"))) {
      row++;
    }
    boolean isOrdered = tokens.get(row + 1).is("FOLLOWS") || tokens.get(row + 1).is("PRECEDES");
    SqlToken last = tokens.get(tokens.size() - 1);
    return statement.substring(
        tokens.get(row + (isOrdered ? 3 : 1)).offset(),
        last.is(";") ? last.offset() : statement.length());
  }

  /** Creates it in the session's database, after the table's other triggers. */
  void create(String newBody, PlainConnection server) throws SQLException {
    Dialect dialect = MySqlDialect.INSTANCE;
    MySqlTransfer.define(
        server,
        mode,
        collation,
        "CREATE TRIGGER %s %s ON %s FOR EACH ROW %s"
            .formatted(dialect.quote(name), event, dialect.quote(table), newBody));
  }
}
