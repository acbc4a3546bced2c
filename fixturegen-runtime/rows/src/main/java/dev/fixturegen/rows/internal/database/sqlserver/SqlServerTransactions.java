package dev.fixturegen.rows.internal.database.sqlserver;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Transactions;
import java.sql.SQLException;
import java.util.Set;

/** Transactions on SQL Server, which an error may end or doom. */
final class SqlServerTransactions extends Transactions {
  SqlServerTransactions(Database database) {
    super(database);
  }

  /** A doomed transaction still answers queries, so its state is asked for. */
  @Override
  public void checkCommittable() throws SQLException {
    if (database
        .statements()
        .number(Sql.of("SELECT XACT_STATE()"))
        .filter(state -> state.signum() < 0)
        .isPresent()) {
      throw new SQLException("An error has doomed the transaction, so it could never commit.");
    }
  }

  @Override
  public void endWhatIsLeftOpen() throws SQLException {
    database.locks().run("IF @@TRANCOUNT > 0 ROLLBACK TRANSACTION");
  }

  /** A procedure's COMMIT only closes its own BEGIN TRANSACTION. */
  @Override
  public Set<String> committingVerbs() {
    return Set.of();
  }

  @Override
  public Set<String> endingVerbs() {
    return Set.of("ROLLBACK");
  }
}
