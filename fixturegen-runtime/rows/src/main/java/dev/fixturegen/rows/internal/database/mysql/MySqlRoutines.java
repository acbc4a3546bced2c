package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.standard.StandardRoutines;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Routine.Mode;
import dev.fixturegen.rows.internal.schema.Routine.Parameter;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A procedure's outputs come back through session variables. */
final class MySqlRoutines extends StandardRoutines {
  MySqlRoutines(Database database) {
    super(database);
  }

  @Override
  public List<Sql> call(Routine routine, Map<String, @Nullable Object> given) {
    return routine.kind() == Routine.Kind.FUNCTION
        ? super.call(routine, given)
        : procedure(routine, given);
  }

  private List<Sql> procedure(Routine routine, Map<String, @Nullable Object> given) {
    List<Sql> statements = new ArrayList<>();
    for (Parameter output : routine.outputs()) {
      statements.add(value(output, given).between("SET " + variable(routine, output) + " = ", ""));
    }
    statements.add(
        list(
                routine.parameters(),
                p -> p.mode() == Mode.IN ? value(p, given) : Sql.of(variable(routine, p)))
            .between("CALL " + name(routine) + "(", ")"));
    if (!routine.outputs().isEmpty()) {
      statements.add(
          list(routine.outputs(), p -> Sql.of(variable(routine, p))).between("SELECT ", ""));
    }
    return statements;
  }

  @Override
  public List<String> triggers(ServerTable table, String verb) throws SQLException {
    return texts(
        Sql.of(
            "SELECT ACTION_STATEMENT FROM INFORMATION_SCHEMA.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = ?"
                + " AND EVENT_OBJECT_TABLE = ? AND EVENT_MANIPULATION = ?",
            Sql.Parameter.text(table.spelling().schema()),
            Sql.Parameter.text(table.spelling().name()),
            Sql.Parameter.text(verb)));
  }

  /** The original's routine would write the original's tables. */
  @Override
  protected String name(Routine routine) {
    try {
      return DatabaseCopy.isNameOfOne(database.connection().getCatalog())
          ? database.dialect().quote(routine.name().name())
          : super.name(routine);
    } catch (SQLException e) {
      throw new FixtureException("Cannot look up " + routine.name() + ": " + e.getMessage(), e);
    }
  }
}
