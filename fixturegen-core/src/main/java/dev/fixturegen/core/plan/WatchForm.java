package dev.fixturegen.core.plan;

import dev.fixturegen.db.fixture.WatchFixture;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** {@code |Watch claim entries|}. */
final class WatchForm implements Form {

  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    return check
        .table(words)
        .filter(table -> new TableColumns(check, table).expectWritable())
        .map(table -> plan(check, table));
  }

  private static Plan plan(TableCheck check, Table table) {
    check.expectArguments(List.of());
    if (!check.headers().isEmpty()) {
      check.error(
          check.headers().get(0),
          "A watch table has one row. Put an empty line before the next table.");
    }
    return TablePlan.of("Watches", WatchFixture.class, table.name(), new TreeMap<>());
  }
}
