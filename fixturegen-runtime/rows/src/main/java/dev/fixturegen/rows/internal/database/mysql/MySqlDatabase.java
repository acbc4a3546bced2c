package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.Routines;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Transactions;
import dev.fixturegen.rows.internal.database.standard.StandardDatabase;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MariaDB and MySQL. */
final class MySqlDatabase extends StandardDatabase {
  private final Transactions transactions = new MySqlTransactions(this);
  private static final int DUPLICATE = 1062;

  /** Its state does not tell that a constraint is broken. */
  private static final int CHECK_BROKEN = 3819;

  private static final Pattern NEXT_VALUE = Pattern.compile("nextval\\((.+)\\)");

  private static final String SEQUENCE =
      "SELECT 1 FROM information_schema.tables WHERE table_type = 'SEQUENCE'"
          + " AND table_schema = COALESCE(NULLIF(?, ''), DATABASE()) AND table_name = ?";

  private final boolean hasReturning;

  MySqlDatabase(Connection connection, Schema schema) throws SQLException {
    super(connection, schema, MySqlDialect.INSTANCE, new MySqlValues(isMariaDb(connection)));
    DatabaseMetaData server = connection.getMetaData();
    int version = server.getDatabaseMajorVersion() * 100 + server.getDatabaseMinorVersion();
    this.hasReturning = isMariaDb(connection) && version >= 1005;
  }

  private static boolean isMariaDb(Connection connection) throws SQLException {
    return connection.getMetaData().getDatabaseProductVersion().contains("MariaDB");
  }

  @Override
  public String insert(
      ServerTable target, List<Column> columns, Function<Column, String> parameter) {
    return columns.isEmpty()
        ? "INSERT INTO " + target.name() + " () VALUES ()"
        : insert(target, columns, "", parameter);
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
      advance(sequence.group(1), given);
    }
  }

  @Override
  public void advance(Sequence sequence, BigDecimal given) throws SQLException {
    Sql exists =
        Sql.of(
            SEQUENCE,
            Sql.Parameter.text(sequence.name().schema()),
            Sql.Parameter.text(sequence.name().name()));
    if (statements.number(exists).isPresent()) {
      advance(dialect().quote(sequence.name()), given);
    }
  }

  /** At this level and above, a transaction reads one snapshot. */
  @Override
  public boolean holdStill(ServerTable target) throws SQLException {
    return connection().getTransactionIsolation() >= Connection.TRANSACTION_REPEATABLE_READ
        && transactions().covers(target);
  }

  private void advance(String sequence, BigDecimal given) throws SQLException {
    if (leavesRoom(
        given,
        statements.number(Sql.of("SELECT maximum_value FROM " + sequence)).orElseThrow(),
        BigDecimal.ONE)) {
      statements.execute(Sql.of("SELECT SETVAL(" + sequence + ", " + given.toBigInteger() + ")"));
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

  @Override
  public Routines routines() {
    return new MySqlRoutines(this);
  }

  @Override
  public boolean selfReferenceBlocksDelete() {
    return true;
  }

  @Override
  public boolean isDuplicate(SQLException refusal) {
    return refusal.getErrorCode() == DUPLICATE;
  }

  @Override
  public boolean isWorthRetrying(SQLException refusal) {
    return refusal.getErrorCode() == CHECK_BROKEN
        || (super.isWorthRetrying(refusal) && !locks().isTimeout(refusal));
  }

  @Override
  protected boolean keepsTablesInCatalogs() {
    return true;
  }

  @Override
  public ExactValues exactValues() {
    return new MySqlExactValues(this);
  }

  @Override
  public Locks locks() {
    return new MySqlLocks(this);
  }

  @Override
  public Transactions transactions() {
    return transactions;
  }
}
