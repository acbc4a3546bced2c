package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** H2 has no lock to take turns by, and limits every wait by itself. */
final class H2Locks extends Locks {
  private static final String TIMEOUT = "HYT00";

  H2Locks(Database database) {
    super(database);
  }

  @Override
  public Optional<String> identity() throws SQLException {
    return Optional.of(ask("SELECT DATABASE_PATH()")).filter(path -> !path.isEmpty());
  }

  @Override
  public List<String> limitWaits(int seconds) {
    return List.of();
  }

  @Override
  public boolean isTimeout(SQLException failure) {
    return TIMEOUT.equals(failure.getSQLState());
  }

  @Override
  public String clause(Reading reading) {
    return reading == Reading.LOCKED ? " FOR UPDATE" : "";
  }

  @Override
  public Witness witness() throws SQLException {
    return witnessBy(
        "SELECT SESSION_ID || ' ' || COALESCE(SLEEP_SINCE, CURRENT_TIMESTAMP) FROM INFORMATION_SCHEMA.SESSIONS"
            + " WHERE SESSION_ID <> SESSION_ID() ORDER BY 1");
  }
}
