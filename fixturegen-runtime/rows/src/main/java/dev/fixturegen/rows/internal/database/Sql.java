package dev.fixturegen.rows.internal.database;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.ColumnType;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement, or part of one, with the values of its parameters.
 *
 * @param deletesFirstRow whether it is a query whose first row the driver is to delete
 */
public record Sql(String text, List<Parameter> parameters, boolean deletesFirstRow) {
  public Sql(String text, List<Parameter> parameters) {
    this(text, parameters, false);
  }

  /** A canonical value and the type that says how to send it. */
  public record Parameter(ColumnType type, @Nullable Object value) {

    public static Parameter text(String value) {
      return new Parameter(ColumnType.of(ColumnType.Kind.TEXT, "nvarchar"), value);
    }

    public static Parameter integer(BigDecimal value) {
      return new Parameter(ColumnType.of(ColumnType.Kind.INTEGER, "bigint"), value);
    }
  }

  public static Sql of(String text, Parameter... parameters) {
    return new Sql(text, List.of(parameters));
  }

  /** The parts in order, with the separator between them. */
  public static Sql join(String separator, List<Sql> parts) {
    return new Sql(
        parts.stream().map(Sql::text).collect(joining(separator)),
        parts.stream().flatMap(part -> part.parameters.stream()).toList());
  }

  /** This text between two others that have no parameters. */
  public Sql between(String before, String after) {
    return new Sql(before + text + after, parameters);
  }
}
