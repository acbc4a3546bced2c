package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;

/** H2 2, in its own right or standing in for another server. */
final class H2Vendor extends Vendor {
  private static final String IDENTITY =
      "SELECT IDENTITY_BASE, IDENTITY_INCREMENT FROM INFORMATION_SCHEMA.COLUMNS"
          + " WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ? AND COLUMN_NAME = ? AND IS_IDENTITY = 'YES'";
  private static final String SEQUENCE =
      "SELECT BASE_VALUE, INCREMENT FROM INFORMATION_SCHEMA.SEQUENCES"
          + " WHERE QUOTE_IDENT(SEQUENCE_SCHEMA) || '.' || QUOTE_IDENT(SEQUENCE_NAME) = ?";
  private static final String NEXT_VALUE = "NEXT VALUE FOR ";

  /** H2 switches foreign keys for the whole database, so only one cycle may be open at a time. */
  private static final Object CYCLE = new Object();

  private final Dialect imitated;

  H2Vendor(Statements statements, Dialect imitated) {
    super(statements);
    this.imitated = imitated;
  }

  @Override
  public String parameter(ColumnType type) {
    if (type.kind() == ColumnType.Kind.JSON && imitated == Dialect.H2) {
      return "? FORMAT JSON";
    }
    return type.name().equals("real") ? "CAST(? AS REAL)" : "?";
  }

  /** An array that holds a NULL equals nothing. */
  @Override
  public String equality(ColumnType type, String reference) {
    return type.kind() == ColumnType.Kind.ARRAY
        ? reference + " IS NOT DISTINCT FROM ?"
        : super.equality(type, reference);
  }

  @Override
  public String insertReturning(ServerTable target, List<Column> columns) {
    return "SELECT "
        + selections(target, "")
        + " FROM FINAL TABLE ("
        + insert(target, columns)
        + ")";
  }

  @Override
  public Readback readback(ServerTable target) {
    return Readback.RETURNED;
  }

  @Override
  public Sql first(int rows, Sql query) {
    return query.between("", " FETCH FIRST " + rows + " ROWS ONLY");
  }

  @Override
  public Sql deleteOne(ServerTable target, Sql condition) {
    return first(1, condition.between("DELETE FROM " + target.name() + " WHERE ", ""));
  }

  @Override
  public Sql updateOne(ServerTable target, Sql assignments, Sql condition) {
    Sql rest = Sql.join(" WHERE ", List.of(assignments, condition));
    return first(1, rest.between("UPDATE " + target.name() + " SET ", ""));
  }

  @Override
  public void advance(ServerTable target, Column column, BigDecimal given) throws SQLException {
    String made = column.isIdentity() ? "" : catalogDefault(target, column);
    if (made.startsWith(NEXT_VALUE)) {
      String sequence = made.substring(NEXT_VALUE.length());
      restart("ALTER SEQUENCE " + sequence, Sql.of(SEQUENCE, Sql.Parameter.text(sequence)), given);
    } else {
      String alter = "ALTER TABLE " + target.name() + " ALTER COLUMN " + target.name(column);
      restart(alter, about(target, column, IDENTITY), given);
    }
  }

  @Override
  public void together(List<Sql> changes, List<ServerTable> tables) throws SQLException {
    synchronized (CYCLE) {
      withoutCommit("SET REFERENTIAL_INTEGRITY FALSE");
      try {
        executeAll(changes);
      } finally {
        withoutCommit("SET REFERENTIAL_INTEGRITY TRUE");
      }
    }
  }

  @Override
  public boolean nullsCollide() {
    return imitated == Dialect.SQLSERVER;
  }

  private void restart(String alter, Sql state, BigDecimal given) throws SQLException {
    for (List<String> counter : statements.texts(state, 2)) {
      BigDecimal step = new BigDecimal(counter.get(1));
      boolean exhausted = counter.get(0).isEmpty();
      if (!exhausted && liesAhead(given, new BigDecimal(counter.get(0)), step)) {
        withoutCommit(alter + " RESTART WITH " + given.add(step).toBigInteger());
      }
    }
  }

  /** Run directly, a command that changes settings or structure commits the open transaction. */
  private void withoutCommit(String command) throws SQLException {
    statements.execute(Sql.of("EXECUTE IMMEDIATE ?", Sql.Parameter.text(command)));
  }
}
