package dev.fixturegen.rows.internal.call;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Routine.Mode;
import dev.fixturegen.rows.internal.schema.Routine.Parameter;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call of a routine. Each database gets plain statements whose last result holds the outputs,
 * so that values are bound and read exactly as those of columns are.
 */
public final class RoutineCall {
  private static final Set<Kind> POSTGRES_NUMBERS = Set.of(Kind.INTEGER, Kind.DECIMAL);

  private final Database database;
  private final Routine routine;
  private final Map<String, @Nullable Object> given;
  private final Map<String, ColumnType> outputs = new LinkedHashMap<>();

  RoutineCall(Database database, Routine routine, Map<String, @Nullable Object> given) {
    this.database = database;
    this.routine = routine;
    this.given = given;
    Overloads.outputs(routine)
        .forEach(parameter -> outputs.put(parameter.name(), parameter.type()));
    if (outputs.isEmpty() || database.dialect() != Dialect.POSTGRESQL) {
      Overloads.result(routine, database.dialect())
          .ifPresent(type -> outputs.put(Overloads.RESULT, type));
    }
  }

  /** The outputs by name. An input that is not given takes its default, or else NULL. */
  public static Map<String, @Nullable Object> run(
      Database database, Routine routine, Map<String, @Nullable Object> given) {
    RoutineCall call = new RoutineCall(database, routine, given);
    try {
      // Only inside a transaction that is open anyway: a procedure may want to commit.
      return database.connection().getAutoCommit() ? call.run() : database.atomically(call::run);
    } catch (SQLException e) {
      boolean imitated =
          database.dialect() == Dialect.H2 && database.schema().dialect() != Dialect.H2;
      throw new FixtureException(
          routine.name()
              + " failed: "
              + e.getMessage()
              + (imitated
                  ? " H2 cannot run another database's routines: set fixturegen.jdbc.url."
                  : ""),
          e);
    }
  }

  private Map<String, @Nullable Object> run() throws SQLException {
    List<List<@Nullable Object>> rows = List.of();
    for (Sql sql : statements()) {
      rows = database.statements().query(sql, List.copyOf(outputs.values()));
    }
    Map<String, @Nullable Object> values = new HashMap<>();
    for (String name : outputs.keySet()) {
      values.put(name, rows.isEmpty() ? null : rows.get(0).get(values.size()));
    }
    if (values.size() == 1) {
      // In PostgreSQL a function's only output is also what it returns.
      values.putIfAbsent(Overloads.RESULT, values.values().iterator().next());
    }
    return values;
  }

  List<Sql> statements() {
    boolean isFunction = routine.kind() == Routine.Kind.FUNCTION;
    return switch (database.dialect()) {
      case POSTGRESQL -> List.of(postgres(isFunction));
      case SQLSERVER -> List.of(isFunction ? sqlServerFunction() : sqlServerProcedure());
      case MYSQL -> isFunction ? List.of(selectFunction()) : mySqlProcedure();
      case H2 -> List.of(selectFunction());
    };
  }

  private Sql selectFunction() {
    return list(routine.parameters(), this::value).between("SELECT " + name() + "(", ")");
  }

  /** A function with no scalar result gives a table, and can only stand where a table does. */
  private Sql sqlServerFunction() {
    Sql call =
        list(routine.parameters(), p -> takesDefault(p) ? Sql.of("DEFAULT") : value(p))
            .between(name() + "(", ")");
    ColumnType result = routine.result();
    String text =
        result == null ? "* FROM " + call.text() : database.vendor().selection(result, call.text());
    return new Sql("SELECT " + text, call.parameters());
  }

  /** Arguments go by position until one is left to its default, and by name from then on. */
  private Sql postgres(boolean isFunction) {
    List<Sql> arguments = new ArrayList<>();
    boolean byName = false;
    for (Parameter parameter : isFunction ? Overloads.inputs(routine) : routine.parameters()) {
      byName |= takesDefault(parameter);
      if (!takesDefault(parameter)) {
        String label = byName ? Dialect.POSTGRESQL.quote(parameter.name()) + " => " : "";
        arguments.add(typed(parameter).between(label, ""));
      }
    }
    return Sql.join(", ", arguments)
        .between((isFunction ? "SELECT * FROM " : "CALL ") + name() + "(", ")");
  }

  /** PostgreSQL finds no routine for a bigint where it takes an integer. */
  private Sql typed(Parameter parameter) {
    ColumnType type = parameter.type();
    return POSTGRES_NUMBERS.contains(type.kind()) && type.name().matches("\\w+")
        ? value(parameter).between("CAST(", " AS " + type.name() + ")")
        : value(parameter);
  }

  private List<Sql> mySqlProcedure() {
    List<Sql> statements = new ArrayList<>();
    for (Parameter output : Overloads.outputs(routine)) {
      statements.add(value(output).between("SET " + variable(output) + " = ", ""));
    }
    statements.add(
        list(routine.parameters(), p -> p.mode() == Mode.IN ? value(p) : Sql.of(variable(p)))
            .between("CALL " + name() + "(", ")"));
    if (!outputs.isEmpty()) {
      statements.add(
          list(Overloads.outputs(routine), p -> Sql.of(variable(p))).between("SELECT ", ""));
    }
    return statements;
  }

  /** EXEC takes no expressions, so every argument is first put in a variable. */
  private Sql sqlServerProcedure() {
    List<Sql> parts = new ArrayList<>(List.of(Sql.of("DECLARE @result int")));
    for (Parameter parameter : routine.parameters()) {
      if (!takesDefault(parameter)) {
        String declaration =
            "DECLARE " + variable(parameter) + " " + transactType(parameter.type());
        parts.add(value(parameter).between(declaration + " = ", ""));
      }
    }
    parts.add(
        list(
                routine.parameters(),
                p ->
                    Sql.of(
                        takesDefault(p)
                            ? "DEFAULT"
                            : variable(p) + (p.mode() == Mode.IN ? "" : " OUTPUT")))
            .between("EXEC @result = " + name() + " ", ""));
    Stream<String> read =
        Overloads.outputs(routine).stream()
            .map(p -> database.vendor().selection(p.type(), variable(p)));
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

  private boolean takesDefault(Parameter parameter) {
    return parameter.optional()
        && parameter.mode() == Mode.IN
        && !given.containsKey(parameter.name());
  }

  private Sql value(Parameter parameter) {
    return Sql.of(
        database.vendor().parameter(parameter.type()),
        new Sql.Parameter(parameter.type(), given.get(parameter.name())));
  }

  private String variable(Parameter parameter) {
    return "@argument" + routine.parameters().indexOf(parameter);
  }

  private String name() {
    QualifiedName name = routine.name();
    Dialect dialect = database.dialect();
    // SQL Server finds a function only by its schema.
    String schema = name.schema().isEmpty() && dialect == Dialect.SQLSERVER ? "dbo" : name.schema();
    return (schema.isEmpty() ? "" : dialect.quote(schema) + ".") + dialect.quote(name.name());
  }

  private static Sql list(List<Parameter> parameters, Function<Parameter, Sql> argument) {
    return Sql.join(", ", parameters.stream().map(argument).toList());
  }
}
