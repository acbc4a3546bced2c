package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import java.math.BigDecimal;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MariaDB and MySQL. */
final class MySqlVendor extends Vendor {
  private static final Pattern SPATIAL =
      Pattern.compile("geometry|(multi)?(point|linestring|polygon)|geom(etry)?collection");
  private static final Pattern NEXT_VALUE = Pattern.compile("nextval\\((.+)\\)");

  private final boolean hasReturning;

  MySqlVendor(Statements statements, DatabaseMetaData server) throws SQLException {
    super(statements);
    int version = server.getDatabaseMajorVersion() * 100 + server.getDatabaseMinorVersion();
    this.hasReturning = server.getDatabaseProductVersion().contains("MariaDB") && version >= 1005;
  }

  @Override
  public String parameter(ColumnType type) {
    if (type.kind() == ColumnType.Kind.BITS) {
      return "CAST(CONV(?, 2, 10) AS UNSIGNED)";
    } else if (SPATIAL.matcher(type.name()).matches()) {
      return "ST_GeomFromText(?)";
    }
    return "?";
  }

  @Override
  public String selection(ColumnType type, String reference) {
    if (type.kind() == ColumnType.Kind.BITS) {
      return "LPAD(BIN(" + reference + " + 0), " + Math.max(type.size(), 1) + ", '0')";
    } else if (SPATIAL.matcher(type.name()).matches()) {
      return "ST_AsText(" + reference + ")";
    }
    // Drivers read a year as a date, and the server prints only six digits of a float.
    return switch (type.name()) {
      case "year" -> reference + " + 0";
      case "real" -> reference + " + 0e0";
      default -> reference;
    };
  }

  @Override
  public String equality(ColumnType type, String reference) {
    return type.name().equals("real")
        ? "CAST(" + reference + " AS FLOAT) = CAST(? AS FLOAT)"
        : super.equality(type, reference);
  }

  @Override
  public String insert(ServerTable target, List<Column> columns) {
    return columns.isEmpty()
        ? "INSERT INTO " + target.name() + " () VALUES ()"
        : insert(target, columns, "");
  }

  @Override
  public Readback readback(ServerTable target) {
    return hasReturning ? Readback.RETURNED : Readback.SEARCHED;
  }

  @Override
  public Optional<BigDecimal> lastIdentity() throws SQLException {
    return statements.number(Sql.of("SELECT LAST_INSERT_ID()"));
  }

  /** AUTO_INCREMENT moves on by itself, and SETVAL never moves a sequence back. */
  @Override
  public void advance(ServerTable target, Column column, BigDecimal given) throws SQLException {
    if (column.isIdentity()) {
      return;
    }
    Matcher sequence = NEXT_VALUE.matcher(catalogDefault(target, column));
    if (sequence.matches()) {
      statements.execute(
          Sql.of("SELECT SETVAL(" + sequence.group(1) + ", " + given.toBigInteger() + ")"));
    }
  }

  /** The switch belongs to this session alone. */
  @Override
  public void together(List<Sql> changes, List<ServerTable> tables) throws SQLException {
    BigDecimal before = statements.number(Sql.of("SELECT @@foreign_key_checks + 0")).orElseThrow();
    statements.execute(Sql.of("SET foreign_key_checks = 0"));
    try {
      executeAll(changes);
    } finally {
      statements.execute(Sql.of("SET foreign_key_checks = " + before));
    }
  }

  @Override
  public Optional<Check> hiddenCheck(ServerTable target, SQLException refusal) throws SQLException {
    return refusal.getErrorCode() == MySqlPartitions.NO_PARTITION_FOR_VALUE
        ? MySqlPartitions.of(target, statements)
        : Optional.empty();
  }
}
