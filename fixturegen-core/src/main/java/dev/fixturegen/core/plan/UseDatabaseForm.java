package dev.fixturegen.core.plan;

import dev.fixturegen.db.fixture.UseDatabaseFixture;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** {@code |Use database|reports|}. */
final class UseDatabaseForm implements Form {
  private static final List<String> ARGUMENTS = List.of("name");

  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    if (!check.headers().isEmpty()) {
      check.error(
          check.headers().get(0),
          "This table has one row. Put an empty line before the next table.");
    }
    return check.expectArguments(ARGUMENTS)
        ? Optional.of(
            TablePlan.of(
                "Switches the database", UseDatabaseFixture.class, ARGUMENTS, new TreeMap<>()))
        : Optional.empty();
  }
}
