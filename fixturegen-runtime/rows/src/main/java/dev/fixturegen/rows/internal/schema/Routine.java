package dev.fixturegen.rows.internal.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored procedure or function. Overloads are separate routines of one name.
 *
 * @param result what it returns; null for nothing, which includes trigger and table functions
 */
public record Routine(
    QualifiedName name, Kind kind, List<Parameter> parameters, @Nullable ColumnType result) {

  /** The type of the status that a procedure returns, on servers where each has one. */
  public static final ColumnType STATUS =
      ColumnType.of(ColumnType.Kind.INTEGER, "int", Integer.SIZE, 0);

  /** How the routine is called. */
  public enum Kind {
    PROCEDURE,
    FUNCTION
  }

  /** Which way a parameter's value travels. SQL Server's OUTPUT is {@code INOUT}. */
  public enum Mode {
    IN,
    OUT,
    INOUT
  }

  /**
   * One parameter.
   *
   * @param name without SQL Server's {@code @}
   * @param optional whether it has a default
   */
  public record Parameter(String name, ColumnType type, Mode mode, boolean optional) {}

  public Routine {
    parameters = List.copyOf(parameters);
  }

  /** The parameters that take a value. */
  public List<Parameter> inputs() {
    return parameters.stream().filter(p -> p.mode() != Mode.OUT).toList();
  }

  /** The parameters that give one back. */
  public List<Parameter> outputs() {
    return parameters.stream().filter(p -> p.mode() != Mode.IN).toList();
  }
}
