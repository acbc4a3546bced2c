package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.sql.Terminals;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A procedure or function, whose types are resolved when the schema is finished. */
public final class RoutineDraft extends ObjectDraft {
  private static final Set<String> NO_VALUE =
      Terminals.setOf("void|trigger|event_trigger|record|table");

  /** One parameter, whose name may be empty. */
  public record Parameter(String name, TypeName type, Routine.Mode mode, boolean optional) {}

  private final Routine.Kind kind;
  private final List<Parameter> parameters;
  private final @Nullable TypeName result;
  private final List<SqlToken> body;

  /**
   * A routine.
   *
   * @param body its statements, which shape tables if a script goes on to call it
   */
  public RoutineDraft(
      Routine.Kind kind,
      List<Parameter> parameters,
      @Nullable TypeName result,
      List<SqlToken> body) {
    this.kind = kind;
    this.parameters = parameters;
    this.result = result == null || NO_VALUE.contains(result.keyword()) ? null : result;
    this.body = body;
  }

  public List<SqlToken> body() {
    return body;
  }

  Routine.Kind kind() {
    return kind;
  }

  List<Parameter> parameters() {
    return parameters;
  }

  Routine finish(QualifiedName shown, Function<TypeName, ColumnType> types) {
    List<Routine.Parameter> finished = new ArrayList<>();
    for (Parameter parameter : parameters) {
      String name = parameter.name().isEmpty() ? "$" + (finished.size() + 1) : parameter.name();
      finished.add(
          new Routine.Parameter(
              name.replaceFirst("^@", ""),
              types.apply(parameter.type()),
              parameter.mode(),
              parameter.optional()));
    }
    return new Routine(shown, kind, finished, result == null ? null : types.apply(result));
  }
}
