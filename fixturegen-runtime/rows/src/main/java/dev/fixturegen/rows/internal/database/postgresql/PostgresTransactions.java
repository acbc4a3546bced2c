package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.database.Transactions;
import java.sql.SQLException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Transactions on PostgreSQL. */
final class PostgresTransactions extends Transactions {
  private @Nullable Boolean hasDeferred;

  PostgresTransactions(Database database) {
    super(database);
  }

  /** Going back to the savepoint defers the constraints again. */
  @Override
  public void checkCommittable() throws SQLException {
    if (hasDeferred == null) {
      hasDeferred =
          database
              .statements()
              .number(Sql.of("SELECT 1 FROM pg_constraint WHERE condeferrable LIMIT 1"))
              .isPresent();
    }
    if (hasDeferred) {
      try (Transaction trial = database.transaction()) {
        trial.begin();
        database.statements().execute(Sql.of("SET CONSTRAINTS ALL IMMEDIATE"));
      }
    }
  }

  @Override
  public boolean errorsSpoil() {
    return true;
  }

  /** The server refuses a routine's commit inside its caller's transaction. */
  @Override
  public Set<String> committingVerbs() {
    return Set.of();
  }
}
