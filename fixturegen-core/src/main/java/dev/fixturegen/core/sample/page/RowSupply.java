package dev.fixturegen.core.sample.page;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.fill.FillPreferences;
import dev.fixturegen.rows.internal.fill.Solver;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.sample.SampleDatabase;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives rows from the sample, or generated ones for a table of which it has none. */
public record RowSupply(Schema schema, @Nullable SampleDatabase sample, int rowsPerTable) {
  private static final int PATIENCE = 200;

  /**
   * Different rows for all the wiki tables of a page that insert into one table.
   *
   * @return values by column name, where a column that is absent is left to the test run
   */
  Outcome<List<Map<String, @Nullable Object>>> rows(List<EmptyTable> alike, long seed) {
    EmptyTable first = alike.get(0);
    Table table = first.table();
    List<Column> columns =
        alike.stream().flatMap(empty -> empty.inputs().stream()).distinct().toList();
    int wanted = rowsPerTable * alike.size();
    List<Map<String, @Nullable Object>> rows = sampled(table, columns, wanted, seed);
    String warning = null;
    if (rows.isEmpty()) {
      rows = generated(table, columns, wanted, seed);
      warning =
          sample != null
              ? "The sample has no row of %s, so the rows are generated. Add the table to the sample's rules."
                  .formatted(table.name())
              : rows.size() < wanted
                  ? "The keys of %s admit only %d different rows."
                      .formatted(table.name(), rows.size())
                  : null;
    } else if (rows.size() < wanted) {
      warning =
          "The sample has only %d of the %d rows that this page needs of %s."
              .formatted(rows.size(), wanted, table.name());
    }
    return new Outcome<>(
        rows, warning == null ? List.of() : List.of(Diagnostic.warning(first.position(), warning)));
  }

  private List<Map<String, @Nullable Object>> sampled(
      Table table, List<Column> columns, int count, long seed) {
    try {
      return sample == null ? List.of() : sample.draw(table, columns, count, seed);
    } catch (SQLException e) {
      throw new BuildException(
          "Cannot read " + table.name() + " from the sample: " + ServerMessages.plain(e), e);
    }
  }

  /**
   * Counters and foreign keys stay blank, since the run gives them values that are sure to work.
   */
  private List<Map<String, @Nullable Object>> generated(
      Table table, List<Column> columns, int count, long seed) {
    TableRules rules = new TableRules(table, schema.dialect());
    Set<String> chosen =
        columns.stream()
            .filter(
                column ->
                    !column.isCounted()
                        && table.foreignKeys().stream()
                            .noneMatch(key -> key.columns().contains(column.name())))
            .map(Column::name)
            .collect(Collectors.toSet());
    SplittableRandom seeds = new SplittableRandom(seed);
    Set<List<@Nullable Object>> taken = new HashSet<>();
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (int misses = 0; rows.size() < count && misses < PATIENCE; ) {
      Solver.Solution solution =
          Solver.complete(
              rules,
              Map.of(),
              new FillPreferences(
                  seeds.nextLong(), chosen, misses > 0 ? chosen : Set.of(), Map.of()));
      Map<String, @Nullable Object> row = new HashMap<>(solution.values());
      row.keySet()
          .removeIf(name -> !chosen.contains(name) || (!solution.valid() && rules.isChecked(name)));
      List<List<@Nullable Object>> keys = keysOf(rules, row);
      if (Collections.disjoint(taken, keys)) {
        taken.addAll(keys);
        rows.add(row);
        misses = 0;
      } else {
        misses++;
      }
    }
    return rows;
  }

  /** The row's value for each unique key that it settles alone. */
  private static List<List<@Nullable Object>> keysOf(
      TableRules rules, Map<String, @Nullable Object> row) {
    List<List<@Nullable Object>> keys = new ArrayList<>();
    for (UniqueKey key : rules.keys()) {
      if (row.keySet().containsAll(key.columns())) {
        List<@Nullable Object> value = new ArrayList<>(List.of(key));
        key.columns()
            .forEach(name -> value.add(Values.identity(rules.column(name).type(), row.get(name))));
        keys.add(value);
      }
    }
    return keys;
  }
}
