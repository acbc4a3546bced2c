package dev.fixturegen.rows.internal.database.standard;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.Routines;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Statements;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.database.Transactions;
import dev.fixturegen.rows.internal.database.ValueTransport;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The standard form of each statement. A database overrides those in which it differs. */
public abstract class StandardDatabase implements Database {
  /** Few enough that a server soon keeps its plan, which costs more than the round trips. */
  private static final int ROWS_IN_STATEMENT = 125;

  private static final int PARAMETERS_IN_STATEMENT = 30_000;

  protected final Statements statements;
  private final Connection connection;
  private final Schema schema;
  private final Dialect dialect;
  private final ValueTransport values;
  private final ServerNames names;

  protected StandardDatabase(
      Connection connection, Schema schema, Dialect dialect, ValueTransport values) {
    this.connection = connection;
    this.schema = schema;
    this.dialect = dialect;
    this.values = values;
    this.statements = new Statements(connection, values);
    this.names = new ServerNames(connection, dialect, this::keepsTablesInCatalogs);
  }

  @Override
  public final Connection connection() {
    return connection;
  }

  @Override
  public final Schema schema() {
    return schema;
  }

  @Override
  public final Dialect dialect() {
    return dialect;
  }

  @Override
  public final Statements statements() {
    return statements;
  }

  @Override
  public final ValueTransport values() {
    return values;
  }

  @Override
  public Routines routines() {
    return new StandardRoutines(this);
  }

  @Override
  public final ServerTable target(Table table) {
    try {
      return names.target(table);
    } catch (SQLException e) {
      throw new FixtureException("Cannot look up " + table.name() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public ExactValues exactValues() {
    return new ExactValues(this);
  }

  @Override
  public Locks locks() {
    return new Locks(this);
  }

  @Override
  public Transactions transactions() {
    return new Transactions(this);
  }

  @Override
  public List<Table> heirs(Table table) throws SQLException {
    return List.of();
  }

  @Override
  public Optional<Sql> ownRows(Table table, String prefix) throws SQLException {
    return Optional.empty();
  }

  @Override
  public boolean identityFollowsGivenNumbers() {
    return true;
  }

  @Override
  public Transaction transaction() {
    return new Transaction(connection, true);
  }

  @Override
  public boolean selfReferenceBlocksDelete() {
    return false;
  }

  @Override
  public boolean isDuplicate(SQLException refusal) {
    return "23505".equals(refusal.getSQLState());
  }

  @Override
  public boolean isWorthRetrying(SQLException refusal) {
    return String.valueOf(refusal.getSQLState()).matches("(23|40).*");
  }

  /** Whether what the model calls a schema is what the driver calls a catalog. */
  protected boolean keepsTablesInCatalogs() {
    return false;
  }

  @Override
  public String insert(
      ServerTable target, List<Column> columns, Function<Column, String> parameter) {
    return insert(
        target, columns, overridesIdentity(columns) ? " OVERRIDING SYSTEM VALUE" : "", parameter);
  }

  protected final String insert(
      ServerTable target, List<Column> columns, String clause, Function<Column, String> parameter) {
    if (columns.isEmpty()) {
      return "INSERT INTO " + target.name() + clause + " DEFAULT VALUES";
    }
    return "INSERT INTO %s (%s)%s VALUES (%s)"
        .formatted(
            target.name(),
            columns.stream().map(target::name).collect(joining(", ")),
            clause,
            columns.stream().map(parameter).collect(joining(", ")));
  }

  @Override
  public String insertReturning(ServerTable target, List<Column> columns) {
    return returning(target, insert(target, columns));
  }

  @Override
  public List<Sql> insertAllReturning(
      ServerTable target, List<Column> columns, List<List<Sql.Parameter>> rows) {
    String first = insert(target, columns);
    String more = columns.stream().map(this::parameter).collect(joining(", ", ", (", ")"));
    int most = Math.max(1, Math.min(ROWS_IN_STATEMENT, PARAMETERS_IN_STATEMENT / columns.size()));
    List<Sql> inserts = new ArrayList<>();
    for (int from = 0; from < rows.size(); from += most) {
      List<List<Sql.Parameter>> part = rows.subList(from, Math.min(from + most, rows.size()));
      inserts.add(
          new Sql(
              returning(target, first + more.repeat(part.size() - 1)),
              part.stream().flatMap(List::stream).toList()));
    }
    return inserts;
  }

  /** The insert, as a statement whose result is what it stored. */
  protected String returning(ServerTable target, String insert) {
    return insert + " RETURNING " + selections(target, "");
  }

  @Override
  public Optional<BigDecimal> lastIdentity() throws SQLException {
    return Optional.empty();
  }

  @Override
  public Sql first(int rows, Sql query) {
    return query.between("", " LIMIT " + rows);
  }

  @Override
  public Sql deleteOne(ServerTable target, Sql condition) {
    return condition.between("DELETE FROM " + target.name() + " WHERE ", " LIMIT 1");
  }

  @Override
  public Sql updateOne(ServerTable target, Sql assignments, Sql condition) {
    return Sql.join(" WHERE ", List.of(assignments, condition))
        .between("UPDATE " + target.name() + " SET ", " LIMIT 1");
  }

  @Override
  public BigDecimal reserve(ServerTable target, Column column) throws SQLException {
    return greatest(target, column).map(BigDecimal.ONE::add).orElse(BigDecimal.ONE);
  }

  @Override
  public Optional<Check> hiddenCheck(ServerTable target, SQLException refusal) throws SQLException {
    return Optional.empty();
  }

  @Override
  public boolean holdStill(ServerTable target) throws SQLException {
    return false;
  }

  @Override
  public boolean nullsCollide() {
    return false;
  }

  /** The column's default as the server's catalog has it, or an empty text. */
  protected final String catalogDefault(ServerTable target, Column column) throws SQLException {
    String query =
        "SELECT COLUMN_DEFAULT FROM INFORMATION_SCHEMA.COLUMNS"
            + " WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ? AND COLUMN_NAME = ?";
    List<List<String>> rows = statements.texts(about(target, column, query), 1);
    return rows.isEmpty() ? "" : rows.get(0).get(0);
  }

  /** A query whose parameters are the names of the schema, the table and the column. */
  protected static Sql about(ServerTable target, Column column, String query) {
    return Sql.of(
        query,
        Sql.Parameter.text(target.spelling().schema()),
        Sql.Parameter.text(target.spelling().name()),
        Sql.Parameter.text(target.spelling(column)));
  }

  /**
   * Whether a counter that moved past the given number would have a hundredth of its range left.
   */
  protected static boolean leavesRoom(BigDecimal given, BigDecimal end, BigDecimal step) {
    return end.subtract(given)
            .multiply(BigDecimal.valueOf(step.signum()))
            .compareTo(end.abs().movePointLeft(2).max(step.abs()))
        > 0;
  }

  /** Whether a counter at {@code next} has still to reach the given number. */
  protected static boolean liesAhead(BigDecimal given, BigDecimal next, BigDecimal step) {
    return given.compareTo(next) * step.signum() >= 0;
  }

  protected final void executeAll(List<Sql> changes) throws SQLException {
    for (Sql change : changes) {
      statements.execute(change);
    }
  }

  private static boolean overridesIdentity(List<Column> columns) {
    return columns.stream()
        .anyMatch(column -> column.generation() == Column.Generation.IDENTITY_ALWAYS);
  }

  /** Sets the session's zone by the standard statement. */
  public static void setZone(Connection connection, ZoneId zone) throws SQLException {
    String setting =
        zone.normalized() instanceof ZoneOffset offset
            ? "INTERVAL '" + offset.getId().replace("Z", "+00:00") + "' HOUR TO MINUTE"
            : "'" + zone.getId() + "'";
    try (Statement statement = connection.createStatement()) {
      statement.execute("SET TIME ZONE " + setting);
    }
  }
}
