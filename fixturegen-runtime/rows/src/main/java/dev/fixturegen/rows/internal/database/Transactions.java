package dev.fixturegen.rows.internal.database;

import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.Set;

/**
 * What a server's transactions hold, and what ends them. The methods here give the standard form.
 */
public class Transactions {
  protected final Database database;

  /** A place in the open transaction. */
  public interface Checkpoint {
    /** Returns to it. Throws where the transaction has ended since, or some write stays. */
    void rollBack() throws SQLException;
  }

  public Transactions(Database database) {
    this.database = database;
  }

  public Checkpoint checkpoint() throws SQLException {
    Savepoint savepoint = database.connection().setSavepoint();
    return () -> database.connection().rollback(savepoint);
  }

  /** Throws what a commit would, as for a deferred constraint, and changes nothing. */
  public void checkCommittable() throws SQLException {}

  /** Rolls back a transaction that a routine began in auto-commit mode and, failing, left open. */
  public void endWhatIsLeftOpen() throws SQLException {}

  /** Whether a statement that fails makes all later ones of its transaction fail. */
  public boolean errorsSpoil() {
    return false;
  }

  /** Whether a rollback reaches the table. */
  public boolean covers(ServerTable table) throws SQLException {
    return true;
  }

  /** The verbs by which a routine or statement commits its caller's transaction. */
  public Set<String> committingVerbs() {
    return Set.of("COMMIT");
  }

  /** The verbs for which a routine or statement must run outside any transaction of ours. */
  public Set<String> endingVerbs() {
    return Set.of("COMMIT", "ROLLBACK");
  }
}
