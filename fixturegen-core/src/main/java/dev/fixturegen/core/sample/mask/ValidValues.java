package dev.fixturegen.core.sample.mask;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.rows.internal.fill.FillPreferences;
import dev.fixturegen.rows.internal.fill.Solver;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds values that suit a column, from the schema alone. */
final class ValidValues {
  private static final int TRIES = 64;

  private ValidValues() {}

  static List<Object> of(Place place, Dialect dialect) {
    TableRules rules = new TableRules(place.table(), dialect);
    String name = place.column().name();
    List<Object> labels =
        place.type().kind() == ColumnType.Kind.BOOLEAN
            ? List.of(true, false)
            : List.copyOf(place.type().labels());
    Set<Object> values = new LinkedHashSet<>();
    for (int seed = 0; seed < TRIES; seed++) {
      Map<String, Object> suggested =
          labels.isEmpty() ? Map.of() : Map.of(name, labels.get(seed % labels.size()));
      Solver.Solution row =
          Solver.complete(
              rules,
              Map.of(),
              new FillPreferences(
                  seed, Set.of(name), labels.isEmpty() ? Set.of(name) : Set.of(), suggested));
      Optional.ofNullable(row.values().get(name))
          .filter(value -> row.valid() || !rules.isChecked(name))
          .ifPresent(values::add);
    }
    if (values.isEmpty()) {
      throw new BuildException(
          "No random value suits the checks of %s. Mask it with a constant.".formatted(place));
    }
    return List.copyOf(values);
  }
}
