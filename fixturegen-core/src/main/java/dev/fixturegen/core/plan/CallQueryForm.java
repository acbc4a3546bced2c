package dev.fixturegen.core.plan;

import dev.fixturegen.db.fixture.CallFixture;
import dev.fixturegen.rows.internal.call.Overloads;
import dev.fixturegen.rows.internal.schema.Routine;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** {@code |Query: Call list payments|5550101|}. Only the server knows the columns of its rows. */
final class CallQueryForm implements Form {
  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    return check
        .vocabulary()
        .map(names -> CallForm.overloads(check, names, String.join(" ", words)))
        .filter(found -> !found.isEmpty())
        .flatMap(
            found ->
                check.attempt(
                    check.firstCell(), () -> Overloads.taking(found, check.argumentCount())))
        .map(routine -> plan(check, routine));
  }

  private static Plan plan(TableCheck check, Routine routine) {
    QueryForm.checkShape(check);
    List<Routine.Parameter> parameters = Overloads.arguments(routine);
    check.inBody(
        (table, cells) -> {
          for (int i = 0; i < table.arguments().size(); i++) {
            cells.input(
                table.arguments().get(i), Overloads.asColumn(routine, parameters.get(i).name()));
          }
        });
    return TablePlan.of("Calls", CallFixture.class, routine.name(), new TreeMap<>())
        .withArguments(List.of(), check.argumentCount());
  }
}
