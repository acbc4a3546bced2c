package dev.fixturegen.rows.internal.database.standard;

import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Statements;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;

/** A database that is known only to speak standard SQL through JDBC. */
final class JdbcDatabase extends StandardDatabase {
  JdbcDatabase(Connection connection, Schema schema) {
    super(connection, schema, StandardDialect.INSTANCE, new JdbcValues());
  }

  /** Releasing a savepoint is optional in JDBC. */
  @Override
  public Transaction transaction() {
    return new Transaction(connection(), false);
  }

  @Override
  public ExactValues exactValues() {
    return new JdbcExactValues(this);
  }

  /** More servers take DEFAULT for one column than DEFAULT VALUES. */
  @Override
  public String insert(
      ServerTable target, List<Column> columns, Function<Column, String> parameter) {
    return columns.isEmpty()
        ? insert(target, target.table().columns().subList(0, 1), "", column -> "DEFAULT")
        : super.insert(target, columns, parameter);
  }

  @Override
  public Readback readback(ServerTable target) {
    return Readback.SEARCHED;
  }

  @Override
  public Sql first(int rows, Sql query) {
    return query.between("", " FETCH FIRST " + rows + " ROWS ONLY");
  }

  /** No standard statement picks one of several equal rows, but a cursor does. */
  @Override
  public Sql deleteOne(ServerTable target, Sql condition) {
    Sql query =
        condition.between(
            "SELECT " + selections(target, "") + " FROM " + target.name() + " WHERE ",
            " FOR UPDATE");
    return new Sql(query.text(), query.parameters(), true);
  }

  @Override
  public Sql updateOne(ServerTable target, Sql assignments, Sql condition) {
    return Sql.join(" WHERE ", List.of(assignments, unlessTwins(target, condition)))
        .between("UPDATE " + target.name() + " SET ", "");
  }

  /** The standard moves a counter only by changing the schema, which may commit or lock. */
  @Override
  public void advance(ServerTable target, Column column, BigDecimal given) {}

  @Override
  public void advance(Sequence sequence, BigDecimal given) {}

  @Override
  public boolean identityFollowsGivenNumbers() {
    return false;
  }

  /** Only keys that are declared deferrable can wait. */
  @Override
  public void together(List<Sql> changes, List<ServerTable> tables) throws SQLException {
    if (tables.stream()
        .flatMap(table -> table.table().foreignKeys().stream())
        .anyMatch(ForeignKey::deferrable)) {
      Statements.run(connection(), "SET CONSTRAINTS ALL DEFERRED");
    }
    executeAll(changes);
  }

  /** Not every driver has the standard's own state for it. */
  @Override
  public boolean isDuplicate(SQLException refusal) {
    return super.isDuplicate(refusal)
        || ("23000".equals(refusal.getSQLState())
            && String.valueOf(refusal.getMessage()).matches("(?is).*(unique|duplicate).*"));
  }

  /** An update would reach all of several equal rows. On those this subquery fails. */
  private static Sql unlessTwins(ServerTable target, Sql condition) {
    return Sql.join(
        " AND ",
        List.of(
            condition.between("(", ")"),
            condition.between("(SELECT 1 FROM " + target.name() + " WHERE ", ") = 1")));
  }
}
