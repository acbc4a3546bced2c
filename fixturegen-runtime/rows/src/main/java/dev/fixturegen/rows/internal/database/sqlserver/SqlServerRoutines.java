package dev.fixturegen.rows.internal.database.sqlserver;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.standard.StandardRoutines;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Routine.Mode;
import dev.fixturegen.rows.internal.schema.Routine.Parameter;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls on SQL Server. */
final class SqlServerRoutines extends StandardRoutines {
  SqlServerRoutines(Database database) {
    super(database);
  }

  @Override
  public List<Sql> call(Routine routine, Map<String, @Nullable Object> given) {
    return List.of(
        routine.kind() == Routine.Kind.FUNCTION
            ? function(routine, given)
            : procedure(routine, given));
  }

  /** A procedure always returns a status. */
  @Override
  protected Optional<ColumnType> result(Routine routine) {
    return routine.kind() == Routine.Kind.PROCEDURE
        ? Optional.of(Routine.STATUS)
        : super.result(routine);
  }

  /** The server finds a function only by its schema. */
  @Override
  protected String name(Routine routine) {
    return (routine.name().schema().isEmpty() ? "[dbo]." : "") + super.name(routine);
  }

  @Override
  protected String definitionQuery() {
    return "SELECT m.definition FROM sys.sql_modules AS m JOIN sys.objects AS o ON o.object_id = m.object_id WHERE o.name = ?";
  }

  /** A function with no scalar result gives a table, and can only stand where a table does. */
  private Sql function(Routine routine, Map<String, @Nullable Object> given) {
    Sql call =
        list(
                routine.parameters(),
                p -> takesDefault(p, given) ? Sql.of("DEFAULT") : value(p, given))
            .between(name(routine) + "(", ")");
    ColumnType result = routine.result();
    String text =
        result == null ? "* FROM " + call.text() : database.values().selection(result, call.text());
    return new Sql("SELECT " + text, call.parameters());
  }

  /** EXEC takes no expressions, so every argument is first put in a variable. */
  private Sql procedure(Routine routine, Map<String, @Nullable Object> given) {
    List<Sql> parts = new ArrayList<>(List.of(Sql.of("DECLARE @result int")));
    for (Parameter parameter : routine.parameters()) {
      if (!takesDefault(parameter, given)) {
        String declaration =
            "DECLARE " + variable(routine, parameter) + " " + transactType(parameter.type());
        parts.add(value(parameter, given).between(declaration + " = ", ""));
      }
    }
    parts.add(
        list(
                routine.parameters(),
                p ->
                    Sql.of(
                        takesDefault(p, given)
                            ? "DEFAULT"
                            : variable(routine, p) + (p.mode() == Mode.IN ? "" : " OUTPUT")))
            .between("EXEC @result = " + name(routine) + " ", ""));
    Stream<String> read =
        routine.outputs().stream()
            .map(p -> database.values().selection(p.type(), variable(routine, p)));
    parts.add(
        Sql.of(Stream.concat(read, Stream.of("@result")).collect(joining(", ", "SELECT ", ""))));
    return Sql.join("; ", parts);
  }

  private static String transactType(ColumnType type) {
    return switch (type.kind()) {
      case TEXT, CHAR -> "nvarchar(max)";
      // No (max) type converts to sql_variant, and none of these converts back by itself.
      case OTHER ->
          type.name().matches("sql_variant|hierarchyid|geography|geometry")
              ? type.name()
              : "nvarchar(max)";
      case BINARY -> "varbinary(max)";
      case DECIMAL -> type.name().endsWith("money") ? type.name() : type.describe();
      default -> type.name();
    };
  }

  @Override
  public List<String> triggers(ServerTable table, String verb) throws SQLException {
    String query =
        """
     SELECT m.definition FROM sys.triggers AS t
     JOIN sys.trigger_events AS e ON e.object_id = t.object_id
     JOIN sys.sql_modules AS m ON m.object_id = t.object_id
     WHERE t.parent_id = OBJECT_ID(?) AND t.is_disabled = 0 AND e.type_desc = ?\
     """;
    return texts(Sql.of(query, Sql.Parameter.text(table.name()), Sql.Parameter.text(verb)));
  }
}
