package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Statements;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.sql.SQLException;

/** Every type's text reads back as the same value. */
final class PostgresExactValues extends ExactValues {
  private static final String FORBIDDEN = "42501";

  PostgresExactValues(Database database) {
    super(database);
  }

  /** A moment goes in UTC, so that a session in another zone spells it alike. */
  @Override
  public Carrier carrier(ColumnType type) {
    return type.kind() == Kind.TIMESTAMP_WITH_ZONE
        ? new Carrier(
            TEXT,
            column -> "CAST(CAST(" + column + " AS timestamptz) AT TIME ZONE 'UTC' AS text)",
            "(CAST(? AS timestamp) AT TIME ZONE 'UTC')")
        : new Carrier(
            TEXT,
            column -> "CAST(" + column + " AS text)",
            type.composite().isPresent() ? database.values().parameter(type) : "?");
  }

  @Override
  public String identical(Carrier carrier, String reference) {
    return carrier.selection().apply(reference) + " COLLATE \"C\" = ?";
  }

  @Override
  public void updatePastTriggers(Sql update) throws SQLException {
    Statements statements = database.statements();
    try {
      database.atomically(
          () -> {
            statements.execute(Sql.of("SET LOCAL session_replication_role = replica"));
            statements.execute(update);
            statements.execute(Sql.of("SET LOCAL session_replication_role = DEFAULT"));
            return true;
          });
    } catch (SQLException e) {
      if (!FORBIDDEN.equals(e.getSQLState())) {
        throw e;
      }
    }
  }
}
