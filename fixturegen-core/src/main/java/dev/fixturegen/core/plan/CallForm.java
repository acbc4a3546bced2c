package dev.fixturegen.core.plan;

import dev.fixturegen.core.plan.Headers.Meaning;
import dev.fixturegen.core.plan.Member.Role;
import dev.fixturegen.db.fixture.CallFixture;
import dev.fixturegen.db.internal.slim.DecisionCursor;
import dev.fixturegen.db.internal.slim.ExpectedRefusal;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.call.Overloads;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Routine.Parameter;
import dev.fixturegen.rows.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code |Call calculate fee|}. */
final class CallForm implements Form {

  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    return check.vocabulary().flatMap(names -> resolve(check, names, String.join(" ", words)));
  }

  private static Optional<Plan> resolve(TableCheck check, Vocabulary names, String written) {
    List<Routine> found = overloads(check, names, written);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    check.expectArguments(List.of());
    Headers.expectRows(check, "Add a row.");
    List<String> inputs = DecisionCursor.inputNames(check.headerTexts());
    return check
        .attempt(check.firstCell(), () -> Overloads.choose(found, inputs))
        .map(routine -> plan(check, routine, names.schema(), inputs));
  }

  /** The routines of the one name that was written, or none after a report. */
  static List<Routine> overloads(TableCheck check, Vocabulary names, String written) {
    List<Routine> found = names.routines().find(written);
    if (found.isEmpty()) {
      check.unknown("procedure or function", names.routines(), written);
    } else if (found.stream().map(Routine::name).distinct().count() > 1) {
      check.error(check.firstCell(), names.routines().ambiguity(written, found));
      return List.of();
    }
    return found;
  }

  private static Plan plan(TableCheck check, Routine routine, Schema schema, List<String> inputs) {
    List<Parameter> missing = new ArrayList<>(routine.inputs());
    boolean allKnown =
        inputs.stream()
            .allMatch(name -> Overloads.find(missing, name).map(missing::remove).isPresent());
    missing.removeIf(parameter -> parameter.optional() || parameter.mode() != Routine.Mode.IN);
    if (allKnown && !missing.isEmpty()) {
      check.error(
          check.firstCell(),
          "%s needs more inputs. Add a column for each of: %s."
              .formatted(routine.name(), String.join(", ", names(missing))));
    }
    return TablePlan.of(
        "Calls",
        CallFixture.class,
        routine.name(),
        Headers.resolve(
            check,
            name -> parameter(routine, Role.INPUT, name, List.of()),
            name -> output(routine, schema, name)));
  }

  private static Meaning output(Routine routine, Schema schema, String name) {
    if (ExpectedRefusal.isHeader(name) && Overloads.find(routine.outputs(), name).isEmpty()) {
      return Meaning.refusal(schema, schema.tables());
    }
    boolean returns = Overloads.result(routine, schema.dialect()).isPresent();
    if (returns
        && Names.key(name).equals("result")
        && Overloads.find(routine.outputs(), name).isEmpty()) {
      return Meaning.of(Role.RESULT, Overloads.asColumn(routine, Overloads.RESULT));
    }
    return parameter(routine, Role.OUTPUT, name, returns ? List.of("result") : List.of());
  }

  private static Meaning parameter(Routine routine, Role role, String name, List<String> others) {
    List<Parameter> offered = role.isSetter() ? routine.inputs() : routine.outputs();
    Optional<Parameter> found = Overloads.find(offered, name);
    if (found.isEmpty()) {
      List<String> all = Stream.concat(names(offered).stream(), others.stream()).toList();
      throw new FixtureException(
          "%s has no %s '%s'.%s"
              .formatted(
                  routine.name(),
                  role.isSetter() ? "input" : "output",
                  name,
                  Names.suggestion(name, all)));
    }
    return Meaning.of(role, Column.standalone(found.get().name(), found.get().type()));
  }

  private static List<String> names(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::name).toList();
  }
}
