package dev.fixturegen.rows.internal.call;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Routines;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Routine.Parameter;
import dev.fixturegen.rows.internal.schema.Trait;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches a table's headers to a routine's parameters, at build time and at test time alike. */
public final class Overloads {
  /** Names a function's return value among the outputs. */
  public static final String RESULT = Routines.RESULT;

  /** Schemas often mark parameters so, and testers need not. */
  private static final Pattern PREFIX = Pattern.compile("(?i)^(?:p|in|out|v)_");

  private Overloads() {}

  /** The overload that takes these inputs and needs the fewest others. */
  public static Routine choose(List<Routine> overloads, List<String> inputs) {
    Comparator<Routine> fit =
        Comparator.<Routine>comparingLong(
                r -> inputs.stream().filter(name -> find(r.inputs(), name).isEmpty()).count())
            .thenComparingLong(r -> r.inputs().stream().filter(p -> !p.optional()).count());
    List<Routine> sorted = overloads.stream().sorted(fit).toList();
    if (sorted.isEmpty()) {
      throw new FixtureException("The schema has no such routine. Run mvn test-compile again.");
    }
    if (sorted.size() > 1 && fit.compare(sorted.get(0), sorted.get(1)) == 0) {
      throw new FixtureException(
          "%s has overloads that these columns do not tell apart. Call it from a hand-written fixture."
              .formatted(sorted.get(0).name()));
    }
    return sorted.get(0);
  }

  /** The overload that takes so many arguments by position. */
  public static Routine taking(List<Routine> overloads, int count) {
    List<Routine> fitting = overloads.stream().filter(routine -> takes(routine, count)).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    Routine first = choose(overloads.subList(0, Math.min(1, overloads.size())), List.of());
    throw new FixtureException(
        fitting.isEmpty()
            ? "%s takes (%s), but has %d arguments. Give one cell for each."
                .formatted(
                    first.name(),
                    arguments(first).stream().map(Parameter::name).collect(joining(", ")),
                    count)
            : "%s has several overloads with %d arguments. Call it from |Query: SQL|."
                .formatted(first.name(), count));
  }

  /** The inputs that a query gives by position. A cursor that the routine opens is none. */
  public static List<Parameter> arguments(Routine routine) {
    return routine.inputs().stream().filter(p -> !p.type().name().endsWith("cursor")).toList();
  }

  private static boolean takes(Routine routine, int count) {
    List<Parameter> arguments = arguments(routine);
    return count <= arguments.size()
        && arguments.stream()
            .skip(count)
            .allMatch(p -> p.optional() || p.mode() != Routine.Mode.IN);
  }

  /** The parameter that the name stands for, with or without a prefix such as {@code p_}. */
  public static Optional<Parameter> find(List<Parameter> parameters, String written) {
    String key = Names.key(written);
    return Stream.concat(
            parameters.stream().filter(p -> Names.key(p.name()).equals(key)),
            parameters.stream()
                .filter(p -> Names.key(PREFIX.matcher(p.name()).replaceFirst("")).equals(key)))
        .findFirst();
  }

  /** What the routine returns. */
  public static Optional<ColumnType> result(Routine routine, Dialect dialect) {
    boolean hasStatus =
        dialect.has(Trait.PROCEDURE_STATUS) && routine.kind() == Routine.Kind.PROCEDURE;
    return hasStatus ? Optional.of(Routine.STATUS) : Optional.ofNullable(routine.result());
  }

  /** A parameter, or the result, as a column whose cells can be read and compared. */
  public static Column asColumn(Routine routine, String name) {
    return name.equals(RESULT)
        ? Column.standalone("result", Objects.requireNonNullElse(routine.result(), Routine.STATUS))
        : find(routine.parameters(), name)
            .map(parameter -> Column.standalone(parameter.name(), parameter.type()))
            .orElseThrow(() -> new FixtureException(routine.name() + " has no parameter " + name));
  }
}
