package dev.fixturegen.rows.internal.database;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The statements in which servers differ. The methods here give the standard form. */
public abstract sealed class Vendor permits H2Vendor, MySqlVendor, PostgresVendor, SqlServerVendor {
  final Statements statements;

  /** How to learn what an insert into some table stored. */
  public enum Readback {
    /** {@link #insertReturning} gives it. */
    RETURNED,
    /** That gives the key, but a trigger may change the row afterwards. */
    REREAD,
    /** The server cannot say, so the row must be searched for. */
    SEARCHED
  }

  Vendor(Statements statements) {
    this.statements = statements;
  }

  public String parameter(ColumnType type) {
    return "?";
  }

  public String selection(ColumnType type, String reference) {
    return reference;
  }

  /** The column in a form that the server can sort and compare. */
  public String comparable(ColumnType type, String reference) {
    return reference;
  }

  public String equality(ColumnType type, String reference) {
    return comparable(type, reference) + " = " + parameter(type);
  }

  /** Every column of the table, each led by the prefix, as a select list. */
  public final String selections(ServerTable target, String prefix) {
    return target.table().columns().stream()
        .map(column -> selection(column.type(), prefix + target.name(column)))
        .collect(joining(", "));
  }

  /** An insert with one parameter for each column. It may set identity columns. */
  public String insert(ServerTable target, List<Column> columns) {
    return insert(target, columns, overridesIdentity(columns) ? " OVERRIDING SYSTEM VALUE" : "");
  }

  final String insert(ServerTable target, List<Column> columns, String clause) {
    if (columns.isEmpty()) {
      return "INSERT INTO " + target.name() + clause + " DEFAULT VALUES";
    }
    return "INSERT INTO %s (%s)%s VALUES (%s)"
        .formatted(
            target.name(),
            columns.stream().map(target::name).collect(joining(", ")),
            clause,
            columns.stream().map(column -> parameter(column.type())).collect(joining(", ")));
  }

  /** An insert whose result is the stored row. */
  public String insertReturning(ServerTable target, List<Column> columns) {
    return insert(target, columns) + " RETURNING " + selections(target, "");
  }

  public abstract Readback readback(ServerTable target) throws SQLException;

  /** The number that this connection's last insert gave to the table's identity, if known. */
  public Optional<BigDecimal> lastIdentity() throws SQLException {
    return Optional.empty();
  }

  /** The query, cut off after so many rows. It starts with {@code SELECT} and a space. */
  public Sql first(int rows, Sql query) {
    return query.between("", " LIMIT " + rows);
  }

  /** Deletes one of the rows that meet the condition, for tables where rows can be twins. */
  public Sql deleteOne(ServerTable target, Sql condition) {
    return condition.between("DELETE FROM " + target.name() + " WHERE ", " LIMIT 1");
  }

  /** Updates one of the rows that meet the condition. */
  public Sql updateOne(ServerTable target, Sql assignments, Sql condition) {
    return Sql.join(" WHERE ", List.of(assignments, condition))
        .between("UPDATE " + target.name() + " SET ", " LIMIT 1");
  }

  /** A number for a row that others must refer to before it exists. */
  public BigDecimal reserve(ServerTable target, Column column) throws SQLException {
    return greatest(target, column).map(BigDecimal.ONE::add).orElse(BigDecimal.ONE);
  }

  /** The greatest number in the column, unless the table is empty. */
  public final Optional<BigDecimal> greatest(ServerTable target, Column column)
      throws SQLException {
    return statements.number(
        Sql.of("SELECT MAX(" + target.name(column) + ") FROM " + target.name()));
  }

  /** Makes sure that the column's identity or sequence never hands out this given number. */
  public abstract void advance(ServerTable target, Column column, BigDecimal given)
      throws SQLException;

  /**
   * Runs inserts or deletes on these tables that satisfy the foreign keys among them only as a
   * whole. The caller holds a transaction, and answers for the data being valid at the end.
   */
  public abstract void together(List<Sql> changes, List<ServerTable> tables) throws SQLException;

  /** What the refusal shows the table to demand, though no schema says so. */
  public Optional<Check> hiddenCheck(ServerTable target, SQLException refusal) throws SQLException {
    return Optional.empty();
  }

  /** Whether a unique key admits only one row with a given mix of values and NULLs. */
  public boolean nullsCollide() {
    return false;
  }

  /** The column's default as the server's catalog has it, or an empty text. */
  final String catalogDefault(ServerTable target, Column column) throws SQLException {
    String query =
        "SELECT COLUMN_DEFAULT FROM INFORMATION_SCHEMA.COLUMNS"
            + " WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ? AND COLUMN_NAME = ?";
    List<List<String>> rows = statements.texts(about(target, column, query), 1);
    return rows.isEmpty() ? "" : rows.get(0).get(0);
  }

  /** A query whose parameters are the names of the schema, the table and the column. */
  static Sql about(ServerTable target, Column column, String query) {
    return Sql.of(
        query,
        Sql.Parameter.text(target.spelling().schema()),
        Sql.Parameter.text(target.spelling().name()),
        Sql.Parameter.text(target.spelling(column)));
  }

  /** Whether a counter at {@code next} has still to reach the given number. */
  static boolean liesAhead(BigDecimal given, BigDecimal next, BigDecimal step) {
    return given.compareTo(next) * step.signum() >= 0;
  }

  final void executeAll(List<Sql> changes) throws SQLException {
    for (Sql change : changes) {
      statements.execute(change);
    }
  }

  private static boolean overridesIdentity(List<Column> columns) {
    return columns.stream()
        .anyMatch(column -> column.generation() == Column.Generation.IDENTITY_ALWAYS);
  }
}
