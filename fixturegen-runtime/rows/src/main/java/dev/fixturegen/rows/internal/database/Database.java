package dev.fixturegen.rows.internal.database;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A connection together with the schema that describes it, and all in which its server differs from
 * others. One thread uses it at a time.
 */
public interface Database {

  /** Work on the database that has a result. */
  @FunctionalInterface
  interface Work<T extends @Nullable Object> {
    T run() throws SQLException;
  }

  /** How to learn what an insert into some table stored. */
  enum Readback {
    /** {@link #insertReturning} gives it. */
    RETURNED,
    /** That gives the key, but a trigger may change the row afterwards. */
    REREAD,
    /** The server cannot say, so the row must be searched for. */
    SEARCHED
  }

  /** The implementation for the connection's server. */
  static Database on(Connection connection, Schema schema) throws SQLException {
    return DatabaseProduct.of(connection).open(connection, schema);
  }

  Connection connection();

  Schema schema();

  /** What the server speaks, which need not be what the schema is written in. */
  Dialect dialect();

  Statements statements();

  ValueTransport values();

  Routines routines();

  ExactValues exactValues();

  Locks locks();

  Transactions transactions();

  /** The tables whose rows a query of this one also shows, since they inherit from it. */
  List<Table> heirs(Table table) throws SQLException;

  /**
   * A condition that leaves out the rows of the table's heirs. Its columns are led by the prefix.
   */
  Optional<Sql> ownRows(Table table, String prefix) throws SQLException;

  /** Whether an identity moves past a given number by itself, and for good. */
  boolean identityFollowsGivenNumbers();

  /** The table as the server knows it. */
  ServerTable target(Table table);

  /** A transaction that has not yet begun. */
  Transaction transaction();

  /** An insert with one such placeholder for each column. It may set identity columns. */
  String insert(ServerTable target, List<Column> columns, Function<Column, String> parameter);

  /** The same for canonical values. */
  default String insert(ServerTable target, List<Column> columns) {
    return insert(target, columns, this::parameter);
  }

  /** An insert whose result is the stored row. */
  String insertReturning(ServerTable target, List<Column> columns);

  /**
   * As few such inserts as give these rows back in their order.
   *
   * @param rows each with a value for each of the columns, of which there is one at least
   */
  List<Sql> insertAllReturning(
      ServerTable target, List<Column> columns, List<List<Sql.Parameter>> rows);

  Readback readback(ServerTable target) throws SQLException;

  /** The number that this connection's last insert gave to the table's identity, if known. */
  Optional<BigDecimal> lastIdentity() throws SQLException;

  /** The query, cut off after so many rows. It starts with {@code SELECT} and a space. */
  Sql first(int rows, Sql query);

  /** Deletes one of the rows that meet the condition, for tables where rows can be twins. */
  Sql deleteOne(ServerTable target, Sql condition);

  /** Updates one of the rows that meet the condition. */
  Sql updateOne(ServerTable target, Sql assignments, Sql condition);

  /** A number for a row that others must refer to before it exists. */
  BigDecimal reserve(ServerTable target, Column column) throws SQLException;

  /** Makes sure that the column's identity or sequence never hands out this given number. */
  void advance(ServerTable target, Column column, BigDecimal given) throws SQLException;

  /**
   * The same for a sequence that the application draws from, if the server has it and the user may.
   */
  void advance(Sequence sequence, BigDecimal given) throws SQLException;

  /**
   * Keeps the open transaction from seeing what other sessions write to the table, and tells
   * whether it could.
   */
  boolean holdStill(ServerTable target) throws SQLException;

  /**
   * Runs inserts or deletes on these tables that satisfy the foreign keys among them only as a
   * whole. The caller holds a transaction, and answers for the data being valid at the end.
   */
  void together(List<Sql> changes, List<ServerTable> tables) throws SQLException;

  /** What the refusal shows the table to demand, though no schema says so. */
  Optional<Check> hiddenCheck(ServerTable target, SQLException refusal) throws SQLException;

  /** Whether a unique key admits only one row with a given mix of values and NULLs. */
  boolean nullsCollide();

  /** Whether a row that refers to itself must let go before it can be deleted. */
  boolean selfReferenceBlocksDelete();

  /** Whether the server refused a row because another has its unique key. */
  boolean isDuplicate(SQLException refusal);

  /** Whether other values or another try could fare better: a broken constraint, or a lost race. */
  boolean isWorthRetrying(SQLException refusal);

  /** The table's quoted name, as the server spells it. */
  default String name(Table table) {
    return target(table).name();
  }

  /** The column's quoted name, as the server spells it. */
  default String name(Table table, Column column) {
    return target(table).name(column);
  }

  /** The placeholder for a value of the column, with any cast that the server needs. */
  default String parameter(Column column) {
    return values().parameter(column.type());
  }

  /** How to select the column so that {@link ValueTransport#read} understands it. */
  default String selection(Column column, String reference) {
    return values().selection(column.type(), reference);
  }

  /** A condition with one parameter, which also serves types that the server cannot compare. */
  default String equality(Column column, String reference) {
    return values().equality(column.type(), reference);
  }

  /** Every column of the table, each led by the prefix, as a select list. */
  default String selections(ServerTable target, String prefix) {
    return target.table().columns().stream()
        .map(column -> selection(column, prefix + target.name(column)))
        .collect(joining(", "));
  }

  /** The greatest number in the column, unless the table is empty. */
  default Optional<BigDecimal> greatest(ServerTable target, Column column) throws SQLException {
    return statements()
        .number(Sql.of("SELECT MAX(" + target.name(column) + ") FROM " + target.name()));
  }

  /** Does all of the work or none of it, inside the connection's transaction if it has one. */
  default <T extends @Nullable Object> T atomically(Work<T> work) throws SQLException {
    try (Transaction transaction = transaction()) {
      transaction.begin();
      T result = work.run();
      transaction.commit();
      return result;
    }
  }
}
