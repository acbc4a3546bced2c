package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.Routines;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.standard.StandardDatabase;
import dev.fixturegen.rows.internal.database.standard.StandardRoutines;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Trait;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** H2 2, in its own right or standing in for another server. */
final class H2Database extends StandardDatabase {
  private static final String IDENTITY =
      "SELECT IDENTITY_BASE, IDENTITY_INCREMENT, IDENTITY_MINIMUM, IDENTITY_MAXIMUM"
          + " FROM INFORMATION_SCHEMA.COLUMNS"
          + " WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ? AND COLUMN_NAME = ? AND IS_IDENTITY = 'YES'";
  private static final String SEQUENCE =
      "SELECT BASE_VALUE, INCREMENT, MINIMUM_VALUE, MAXIMUM_VALUE FROM INFORMATION_SCHEMA.SEQUENCES"
          + " WHERE QUOTE_IDENT(SEQUENCE_SCHEMA) || '.' || QUOTE_IDENT(SEQUENCE_NAME) = ?";
  private static final String SEQUENCE_NAME =
      "SELECT QUOTE_IDENT(SEQUENCE_SCHEMA) || '.' || QUOTE_IDENT(SEQUENCE_NAME) FROM INFORMATION_SCHEMA.SEQUENCES"
          + " WHERE UPPER(SEQUENCE_SCHEMA) = UPPER(COALESCE(NULLIF(?, ''), CURRENT_SCHEMA)) AND UPPER(SEQUENCE_NAME) = UPPER(?)";
  private static final String NEXT_VALUE = "NEXT VALUE FOR ";

  /** H2 switches foreign keys for the whole database, so only one cycle may be open at a time. */
  private static final Object CYCLE = new Object();

  private final Dialect imitated;

  H2Database(Connection connection, Schema schema) {
    super(connection, schema, H2Dialect.INSTANCE, new H2Values(schema.dialect()));
    this.imitated = schema.dialect();
  }

  @Override
  public Routines routines() {
    return new StandardRoutines(this) {
      /** Unlike a select list, a call also takes a function that returns rows. */
      @Override
      public List<Sql> call(Routine routine, Map<String, @Nullable Object> given) {
        return List.of(
            list(routine.parameters(), p -> value(p, given))
                .between("CALL " + name(routine) + "(", ")"));
      }

      @Override
      public String advice() {
        return imitated.equals(H2Dialect.INSTANCE)
            ? ""
            : " H2 cannot run another database's routines: set fixturegen.jdbc.url.";
      }
    };
  }

  @Override
  protected String returning(ServerTable target, String insert) {
    return "SELECT " + selections(target, "") + " FROM FINAL TABLE (" + insert + ")";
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
  public void advance(Sequence sequence, BigDecimal given) throws SQLException {
    Sql.Parameter schema = Sql.Parameter.text(sequence.name().schema());
    for (List<String> name :
        statements.texts(
            Sql.of(SEQUENCE_NAME, schema, Sql.Parameter.text(sequence.name().name())), 1)) {
      restart(
          "ALTER SEQUENCE " + name.get(0),
          Sql.of(SEQUENCE, Sql.Parameter.text(name.get(0))),
          given);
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
    return imitated.has(Trait.NULLS_COLLIDE);
  }

  private void restart(String alter, Sql state, BigDecimal given) throws SQLException {
    for (List<String> counter : statements.texts(state, 4)) {
      BigDecimal step = new BigDecimal(counter.get(1));
      boolean exhausted = counter.get(0).isEmpty();
      if (!exhausted
          && liesAhead(given, new BigDecimal(counter.get(0)), step)
          && leavesRoom(given, new BigDecimal(counter.get(step.signum() < 0 ? 2 : 3)), step)) {
        withoutCommit(alter + " RESTART WITH " + given.add(step).toBigInteger());
      }
    }
  }

  /** Run directly, a command that changes settings or structure commits the open transaction. */
  private void withoutCommit(String command) throws SQLException {
    statements.execute(Sql.of("EXECUTE IMMEDIATE ?", Sql.Parameter.text(command)));
  }

  @Override
  public ExactValues exactValues() {
    return new H2ExactValues(this);
  }

  @Override
  public Locks locks() {
    return new H2Locks(this);
  }

  @Override
  public boolean identityFollowsGivenNumbers() {
    return false;
  }
}
