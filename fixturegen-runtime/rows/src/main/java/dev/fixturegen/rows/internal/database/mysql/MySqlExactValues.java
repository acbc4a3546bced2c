package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Statements;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.sql.SQLException;
import java.util.regex.Pattern;

/** A shape or a vector goes in its stored bytes, which hold its reference system too. */
final class MySqlExactValues extends ExactValues {
  private static final ColumnType NUMBER = ColumnType.of(Kind.DECIMAL, "decimal");
  private static final Pattern STORED_AS_BYTES =
      Pattern.compile("vector|geometry|(multi)?(point|linestring|polygon)|geom(etry)?collection");

  MySqlExactValues(Database database) {
    super(database);
  }

  @Override
  public Carrier carrier(ColumnType type) {
    if (type.kind() == Kind.BINARY || STORED_AS_BYTES.matcher(type.name()).matches()) {
      return new Carrier(BYTES, column -> "CAST(" + column + " AS BINARY)", "?");
    }
    return switch (type.kind()) {
      case INTEGER, DECIMAL, BOOLEAN, BITS -> new Carrier(NUMBER, column -> column + " + 0", "?");
      // The server prints only six digits of a float.
      case FLOAT -> new Carrier(TEXT, column -> text(column + " * 1e0"), "?");
      default -> new Carrier(TEXT, MySqlExactValues::text, "?");
    };
  }

  @Override
  public String identical(Carrier carrier, String reference) {
    return carrier.type().equals(TEXT)
        ? "CAST(%s AS BINARY) = CAST(%s AS BINARY)"
            .formatted(carrier.selection().apply(reference), text("?"))
        : super.identical(carrier, reference);
  }

  /** A strict session refuses a zero date, and any session would number a row whose id is 0. */
  @Override
  public <T> T restoring(Database.Work<T> work) throws SQLException {
    Statements statements = database.statements();
    String mode = statements.texts(Sql.of("SELECT @@SESSION.sql_mode"), 1).get(0).get(0);
    String kept = mode.contains("NO_BACKSLASH_ESCAPES") ? ",NO_BACKSLASH_ESCAPES" : "";
    statements.execute(setMode("NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES" + kept));
    try {
      return work.run();
    } finally {
      if (!database.connection().isClosed()) {
        statements.execute(setMode(mode));
      }
    }
  }

  /** MySQL's own driver reads a whole result into memory at any other size. */
  @Override
  public int fetchSize() throws SQLException {
    return database.connection().getMetaData().getDriverName().startsWith("MySQL")
        ? Integer.MIN_VALUE
        : super.fetchSize();
  }

  private static Sql setMode(String mode) {
    return Sql.of("SET SESSION sql_mode = ?", Sql.Parameter.text(mode));
  }

  private static String text(String value) {
    return "CAST(" + value + " AS CHAR CHARACTER SET utf8mb4)";
  }
}
