package dev.fixturegen.core.doctor;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.fill.Suggestions;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.CleanupMode;
import dev.fixturegen.rows.internal.scope.TestRows;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Inserts a row as a page would and removes it as cleanup would, inside a transaction that is then
 * rolled back. So neither a missing right nor a trigger can leave anything.
 */
final class TableTrial {
  private static final int LOCK_SECONDS = 3;

  private final Database database;
  private final boolean mustDelete;
  private final TestRows rows;
  private final Remedies remedies;
  private final Checkup checkup;
  private final Consumer<String> debug;

  TableTrial(Database database, Settings settings, Checkup checkup, Consumer<String> debug)
      throws SQLException {
    this.database = database;
    this.mustDelete = CleanupMode.of(settings) == CleanupMode.DELETE;
    this.rows = new TestRows(database, settings, "doctor", null, Suggestions.NONE);
    this.remedies = new Remedies(database);
    this.checkup = checkup;
    this.debug = debug;
    database.locks().limitWaits(LOCK_SECONDS);
    database.connection().setAutoCommit(false);
  }

  /** Reports what is wrong with the table, if anything. Throws where the connection is lost. */
  boolean passes(Table table) throws SQLException {
    try {
      Optional<String> failure = failureOf(table);
      failure.ifPresent(text -> checkup.fail(table.name() + " " + text));
      return failure.isEmpty();
    } finally {
      database.connection().rollback();
    }
  }

  private Optional<String> failureOf(Table table) throws SQLException {
    ServerTable target = database.target(table);
    if (!target.listed()) {
      return Optional.of(
          "is not on the server, or the user may not see it. Migrate the server, or grant SELECT, INSERT, UPDATE and DELETE on it.");
    } else if (refuses("SELECT * FROM " + target.name())) {
      return Optional.of("cannot be read. Grant SELECT on it.");
    } else if (!mayRemoveFrom(target)) {
      return Optional.of(
          "would keep a test's rows. Grant DELETE on it, or set fixturegen.cleanup=rollback.");
    }
    for (Column column :
        table.columns().stream()
            .filter(column -> column.writable() && !column.isCounted())
            .limit(1)
            .toList()) {
      if (refuses("UPDATE %1$s SET %2$s = %2$s".formatted(target.name(), target.name(column)))) {
        checkup.warn(
            table.name()
                + " cannot be updated. Grant UPDATE on it, if pages are to change its rows.");
      }
    }
    Optional<String> refusal = insert(table);
    Optional<String> leftOver = cleanUp();
    return refusal.or(() -> leftOver);
  }

  /** No rollback reaches some tables, so their rows are always deleted. */
  private boolean mayRemoveFrom(ServerTable target) throws SQLException {
    return (!mustDelete && database.transactions().covers(target))
        || !refuses("DELETE FROM " + target.name());
  }

  private Optional<String> insert(Table table) {
    try {
      rows.insert(table, Map.of());
      database.transactions().checkCommittable();
      return Optional.empty();
    } catch (SQLException | RuntimeException e) {
      debug.accept(String.valueOf(e.getMessage()));
      return Optional.of("takes no row. " + remedies.forRefusal(table, e));
    }
  }

  private Optional<String> cleanUp() {
    try {
      rows.cleanUp();
      return Optional.empty();
    } catch (FixtureException e) {
      debug.accept(e.getMessage());
      return Optional.of(
              "takes a row, but it or a parent of it cannot be removed. Check their rights and triggers, or set fixturegen.cleanup=rollback or fixturegen.isolation=own.")
          .filter(failure -> mustDelete);
    }
  }

  /** Tries the statement on no row at all. */
  private boolean refuses(String statement) throws SQLException {
    try (Statement probe = database.connection().createStatement()) {
      probe.execute(statement + " WHERE 1 = 0");
      return false;
    } catch (SQLException e) {
      debug.accept(String.valueOf(e.getMessage()));
      return true;
    } finally {
      database.connection().rollback();
    }
  }
}
