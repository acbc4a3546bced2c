package dev.fixturegen.rows.internal.database.standard;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Routines;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Routine.Mode;
import dev.fixturegen.rows.internal.schema.Routine.Parameter;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Calls every routine as a function. */
public class StandardRoutines implements Routines {
  protected final Database database;

  public StandardRoutines(Database database) {
    this.database = database;
  }

  @Override
  public Map<String, ColumnType> outputs(Routine routine) {
    Map<String, ColumnType> outputs = new LinkedHashMap<>();
    routine.outputs().forEach(parameter -> outputs.put(parameter.name(), parameter.type()));
    result(routine).ifPresent(type -> outputs.put(RESULT, type));
    return outputs;
  }

  @Override
  public List<Sql> call(Routine routine, Map<String, @Nullable Object> given) {
    return List.of(
        list(routine.parameters(), p -> value(p, given))
            .between("SELECT " + name(routine) + "(", ")"));
  }

  @Override
  public final List<String> definitions(String name) throws SQLException {
    return texts(Sql.of(definitionQuery(), Sql.Parameter.text(name)));
  }

  protected final List<String> texts(Sql query) throws SQLException {
    return database.statements().texts(query, 1).stream()
        .map(row -> row.get(0))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** The query for the text of the routines whose name is its one parameter. */
  protected String definitionQuery() {
    return "SELECT ROUTINE_DEFINITION FROM INFORMATION_SCHEMA.ROUTINES WHERE UPPER(ROUTINE_NAME) = UPPER(?)";
  }

  /** What the routine returns beside its output parameters. */
  protected Optional<ColumnType> result(Routine routine) {
    return Optional.ofNullable(routine.result());
  }

  protected String name(Routine routine) {
    QualifiedName name = routine.name();
    Dialect dialect = database.dialect();
    return (name.schema().isEmpty() ? "" : dialect.quote(name.schema()) + ".")
        + dialect.quote(name.name());
  }

  protected final Sql value(Parameter parameter, Map<String, @Nullable Object> given) {
    return Sql.of(
        database.values().parameter(parameter.type()),
        new Sql.Parameter(parameter.type(), given.get(parameter.name())));
  }

  protected static boolean takesDefault(Parameter parameter, Map<String, @Nullable Object> given) {
    return parameter.optional()
        && parameter.mode() == Mode.IN
        && !given.containsKey(parameter.name());
  }

  protected static String variable(Routine routine, Parameter parameter) {
    return "@argument" + routine.parameters().indexOf(parameter);
  }

  protected static Sql list(List<Parameter> parameters, Function<Parameter, Sql> argument) {
    return Sql.join(", ", parameters.stream().map(argument).toList());
  }
}
