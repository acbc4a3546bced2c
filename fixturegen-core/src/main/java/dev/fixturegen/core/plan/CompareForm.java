package dev.fixturegen.core.plan;

import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.db.fixture.CompareFixture;
import dev.fixturegen.rows.internal.name.Names;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** {@code |Table: Compare rows|before|after|}. */
final class CompareForm implements Form {
  private static final List<String> ARGUMENTS = List.of("first", "second");

  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    List<Cell> headers = check.headers();
    if (!headers.isEmpty() && !Names.key(headers.get(0).text()).equals("onlyin")) {
      check.error(
          headers.get(0),
          "The header must start with 'only in': the column for the name of the rows that have a row.");
    }
    check.inBody(
        (table, cells) ->
            table.dataRows().forEach(row -> cells.withinHeader(row, table.headers())));
    return check.expectArguments(ARGUMENTS)
        ? Optional.of(
            TablePlan.of("Compares kept rows", CompareFixture.class, ARGUMENTS, new TreeMap<>()))
        : Optional.empty();
  }
}
