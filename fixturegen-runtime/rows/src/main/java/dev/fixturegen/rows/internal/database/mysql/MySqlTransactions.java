package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Transactions;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Transactions on MySQL and MariaDB, which any change of structure commits. */
final class MySqlTransactions extends Transactions {
  private static final int INCOMPLETE_ROLLBACK = 1196;
  private static final Set<String> COMMITTING =
      Set.of(
          "COMMIT",
          "START",
          "TRUNCATE",
          "CREATE",
          "ALTER",
          "DROP",
          "RENAME",
          "LOCK",
          "ANALYZE",
          "OPTIMIZE",
          "GRANT",
          "REVOKE");
  private static final String WITHOUT_TRANSACTIONS =
      "SELECT 1 FROM INFORMATION_SCHEMA.TABLES t JOIN INFORMATION_SCHEMA.ENGINES e ON e.ENGINE = t.ENGINE"
          + " WHERE t.TABLE_SCHEMA = ? AND t.TABLE_NAME = ? AND e.TRANSACTIONS <> 'YES'";

  private final Map<QualifiedName, Boolean> covered = new HashMap<>();
  private int checkpoints;

  MySqlTransactions(Database database) {
    super(database);
  }

  /** By statements, since the drivers pass over a savepoint that is gone. */
  @Override
  public Checkpoint checkpoint() throws SQLException {
    String savepoint = "SAVEPOINT fixturegen_" + checkpoints++;
    run(savepoint);
    return () -> run("ROLLBACK TO " + savepoint);
  }

  @Override
  public boolean covers(ServerTable table) throws SQLException {
    QualifiedName name = table.spelling();
    Boolean known = covered.get(name);
    if (known == null) {
      known =
          database
              .statements()
              .number(
                  Sql.of(
                      WITHOUT_TRANSACTIONS,
                      Sql.Parameter.text(name.schema()),
                      Sql.Parameter.text(name.name())))
              .isEmpty();
      covered.put(name, known);
    }
    return known;
  }

  @Override
  public Set<String> committingVerbs() {
    return COMMITTING;
  }

  @Override
  public void endWhatIsLeftOpen() throws SQLException {
    database.locks().run("ROLLBACK");
  }

  /** What is prepared at run time may be any of them. */
  @Override
  public Set<String> endingVerbs() {
    return Stream.concat(COMMITTING.stream(), Stream.of("ROLLBACK", "EXECUTE"))
        .collect(Collectors.toSet());
  }

  private void run(String sql) throws SQLException {
    try (Statement statement = database.connection().createStatement()) {
      statement.execute(sql);
      for (SQLWarning warning = statement.getWarnings();
          warning != null;
          warning = warning.getNextWarning()) {
        if (warning.getErrorCode() == INCOMPLETE_ROLLBACK) {
          throw new SQLException(
              "A table without transactions was written, and stays changed.", warning);
        }
      }
    }
  }
}
