package dev.fixturegen.rows.internal.call;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Routines;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Routine;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One call of a routine. */
public final class RoutineCall {
  private RoutineCall() {}

  /** The outputs by name. An input that is not given takes its default, or else NULL. */
  public static Map<String, @Nullable Object> run(
      Database database, Routine routine, Map<String, @Nullable Object> given) {
    try {
      return call(database, routine, given);
    } catch (SQLException e) {
      throw failure(database, routine, e);
    }
  }

  /** What to tell a tester whose call the server refused. */
  public static FixtureException failure(Database database, Routine routine, SQLException cause) {
    return new FixtureException(
        routine.name() + " failed: " + cause.getMessage() + database.routines().advice(), cause);
  }

  private static Map<String, @Nullable Object> call(
      Database database, Routine routine, Map<String, @Nullable Object> given) throws SQLException {
    Map<String, ColumnType> outputs = database.routines().outputs(routine);
    List<Sql> steps = database.routines().call(routine, given);
    // What a procedure prints on the way is not read.
    for (Sql step : steps.subList(0, steps.size() - 1)) {
      database.statements().execute(step);
    }
    List<List<@Nullable Object>> rows =
        database.statements().query(steps.get(steps.size() - 1), List.copyOf(outputs.values()));
    Map<String, @Nullable Object> values = new HashMap<>();
    for (String name : outputs.keySet()) {
      values.put(name, rows.isEmpty() ? null : rows.get(0).get(values.size()));
    }
    if (values.size() == 1) {
      // A function's only output may also be what it returns.
      values.putIfAbsent(Routines.RESULT, values.values().iterator().next());
    }
    return values;
  }
}
