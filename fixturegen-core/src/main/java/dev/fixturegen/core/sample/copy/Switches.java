package dev.fixturegen.core.sample.copy;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Statements;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Holds off foreign keys, since rows come children first, and triggers, which would change them.
 *
 * @param undo the statements that switch them on again
 */
record Switches(List<String> undo, boolean inTransaction) {
  static final Switches NONE = new Switches(List.of(), true);

  private static final String ADVICE =
      " If the source has rows without their parents, leave them out by a condition, or mask the"
          + " key with null.";

  static Switches off(Database database, Collection<ServerTable> tables, Consumer<String> log)
      throws SQLException {
    SampleDialect dialect = SampleDialect.of(database.connection());
    Map<String, String> switches = new LinkedHashMap<>();
    for (ServerTable table : tables) {
      switches.putAll(dialect.switches(database, table, log));
    }
    for (String off : switches.keySet()) {
      Statements.run(database.connection(), off);
    }
    return new Switches(List.copyOf(switches.values()), dialect.switchesInTransaction());
  }

  /** Where the server does not look at the rows that came meanwhile, we do. */
  void on(Database database, List<Table> written) throws SQLException {
    for (String on : undo) {
      try {
        Statements.run(database.connection(), on);
      } catch (SQLException e) {
        throw new BuildException(
            "Cannot switch the target's constraints on. " + Failures.describe(e, written) + ADVICE);
      }
    }
    if (!inTransaction) {
      for (Table table : written) {
        for (ForeignKey key : table.foreignKeys()) {
          requireParents(database, table, key);
        }
      }
    }
  }

  /** After a failure, switches on what no rollback does. */
  void abandon(Database database) throws SQLException {
    for (String on : inTransaction ? List.<String>of() : undo) {
      Statements.run(database.connection(), on);
    }
  }

  private static void requireParents(Database database, Table child, ForeignKey key)
      throws SQLException {
    Table parent = database.schema().table(key.parent()).orElse(null);
    if (parent == null || !key.enforced()) {
      return;
    }
    StringJoiner given = new StringJoiner(" AND ");
    StringJoiner same = new StringJoiner(" AND ");
    for (int i = 0; i < key.columns().size(); i++) {
      String own = "c." + database.name(child, child.column(key.columns().get(i)));
      given.add(own + " IS NOT NULL");
      same.add(own + " = p." + database.name(parent, parent.column(key.parentColumns().get(i))));
    }
    String query =
        "SELECT COUNT(*) FROM %s c WHERE %s AND NOT EXISTS (SELECT 1 FROM %s p WHERE %s)"
            .formatted(database.name(child), given, database.name(parent), same);
    BigDecimal orphans = database.statements().number(Sql.of(query)).orElseThrow();
    if (orphans.signum() > 0) {
      throw new BuildException(
          "Cannot switch the target's constraints on. %s is broken by %s of the rows of %s.%s"
              .formatted(key.name(), orphans, child.name(), ADVICE));
    }
  }
}
