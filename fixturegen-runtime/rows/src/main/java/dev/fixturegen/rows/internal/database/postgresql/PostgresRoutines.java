package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.standard.StandardRoutines;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Routine.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls on PostgreSQL. */
final class PostgresRoutines extends StandardRoutines {
  private static final Set<Kind> NUMBERS = Set.of(Kind.INTEGER, Kind.DECIMAL);

  PostgresRoutines(Database database) {
    super(database);
  }

  /** A function's output parameters are what it returns. */
  @Override
  protected Optional<ColumnType> result(Routine routine) {
    return routine.outputs().isEmpty() ? super.result(routine) : Optional.empty();
  }

  @Override
  protected String definitionQuery() {
    return "SELECT pg_get_functiondef(oid) FROM pg_proc WHERE prokind IN ('f', 'p') AND lower(proname) = lower(?)";
  }

  /** Arguments go by position until one is left to its default, and by name from then on. */
  @Override
  public List<Sql> call(Routine routine, Map<String, @Nullable Object> given) {
    boolean isFunction = routine.kind() == Routine.Kind.FUNCTION;
    List<Sql> arguments = new ArrayList<>();
    boolean byName = false;
    for (Parameter parameter : isFunction ? routine.inputs() : routine.parameters()) {
      byName |= takesDefault(parameter, given);
      if (!takesDefault(parameter, given)) {
        String label = byName ? PostgresDialect.INSTANCE.quote(parameter.name()) + " => " : "";
        arguments.add(typed(parameter, given).between(label, ""));
      }
    }
    return List.of(
        Sql.join(", ", arguments)
            .between((isFunction ? "SELECT * FROM " : "CALL ") + name(routine) + "(", ")"));
  }

  /** PostgreSQL finds no routine for a bigint where it takes an integer. */
  private Sql typed(Parameter parameter, Map<String, @Nullable Object> given) {
    ColumnType type = parameter.type();
    return NUMBERS.contains(type.kind()) && type.name().matches("\\w+")
        ? value(parameter, given).between("CAST(", " AS " + type.name() + ")")
        : value(parameter, given);
  }
}
