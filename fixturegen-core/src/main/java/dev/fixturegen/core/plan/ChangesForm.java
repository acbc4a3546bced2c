package dev.fixturegen.core.plan;

import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.db.fixture.ChangesFixture;
import dev.fixturegen.rows.internal.change.Change;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** {@code |Table: Changes to claim entries|}. */
final class ChangesForm implements Form {

  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    return check.table(words).map(table -> plan(check, table));
  }

  @Override
  public boolean mayWait() {
    return true;
  }

  private static Plan plan(TableCheck check, Table table) {
    check.expectArguments(List.of());
    List<Cell> headers = check.headers();
    if (headers.isEmpty() || !Names.key(headers.get(0).text()).equals("change")) {
      check.error(
          headers.isEmpty() ? check.firstCell() : headers.get(0),
          "The header must start with 'change': the column for created, updated, deleted or"
              + " unchanged.");
    } else {
      check.eachBelow(0, (cells, cell) -> cells.literal(cell, Change.Verb::named));
      check.inBody(
          (body, cells) -> body.dataRows().forEach(row -> cells.withinHeader(row, body.headers())));
      check.expectedColumns(1, name -> Columns.oneOrKey(table, name));
    }
    return TablePlan.of(
        "Checks the changes to", ChangesFixture.class, table.name(), new TreeMap<>());
  }
}
