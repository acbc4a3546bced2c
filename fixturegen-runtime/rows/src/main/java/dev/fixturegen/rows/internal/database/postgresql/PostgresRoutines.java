package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.standard.StandardRoutines;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Routine.Parameter;
import java.sql.SQLException;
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

  @Override
  public List<String> triggers(ServerTable table, String verb) throws SQLException {
    String query =
        """
     WITH family AS (SELECT CAST(? AS regclass) AS id UNION SELECT relid FROM pg_partition_tree(CAST(? AS regclass)))
     SELECT p.prosrc FROM pg_trigger t JOIN pg_proc p ON p.oid = t.tgfoid JOIN family ON id = t.tgrelid
     WHERE NOT t.tgisinternal AND t.tgenabled <> 'D' AND split_part(pg_get_triggerdef(t.oid), ' ON ', 1) LIKE ?
     UNION SELECT substring(pg_get_ruledef(oid) FROM ' DO (.*)') FROM pg_rewrite JOIN family ON id = ev_class
     WHERE ev_type <> '1'\
     """;
    Sql.Parameter name = Sql.Parameter.text(table.name());
    return texts(Sql.of(query, name, name, Sql.Parameter.text("% " + verb + "%")));
  }
}
