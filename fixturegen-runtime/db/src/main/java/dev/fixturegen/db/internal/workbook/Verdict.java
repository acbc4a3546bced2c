package dev.fixturegen.db.internal.workbook;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.db.internal.slim.RowMatcher;
import dev.fixturegen.db.internal.slim.RowMatcher.Paired;
import dev.fixturegen.db.internal.slim.RowMatcher.Pairing;
import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.db.internal.workbook.Spec.Entry;
import dev.fixturegen.rows.internal.change.Change;
import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.Scope;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares what processing did with the expected results. */
final class Verdict {
  private final Spec spec;
  private final Map<Table, List<Change>> changes = new LinkedHashMap<>();
  private final Map<Table, String> headCells = new HashMap<>();
  private final List<ExpectedLine> lines = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  Verdict(Spec spec, Labels labels, Scope scope, ProcessingWatch watch) throws SQLException {
    this.spec = spec;
    for (Block block : spec.expected()) {
      Table table = scope.environment().table(block.name());
      if (headCells.putIfAbsent(table, block.cell()) == null) {
        changes.put(table, watch.changes(table));
      }
      block
          .lines()
          .forEach(
              line -> lines.add(new ExpectedLine(spec, table, line, labels, scope.literals())));
    }
  }

  /** A sentence for each wrong cell, missing row and change that nothing expects. */
  List<String> failures() {
    // The row that says most chooses first, or a vaguer one could take its match.
    List<ExpectedLine> left = new ArrayList<>(lines);
    left.removeIf(line -> line.verb() != Verb.CREATED);
    while (!left.isEmpty()) {
      ExpectedLine next = Collections.max(left, Comparator.comparing(ExpectedLine::knownCells));
      left.remove(next);
      next.bindOpenLabels(changes.getOrDefault(next.table, List.of()));
    }
    changes.forEach(this::judge);
    return failures;
  }

  private void judge(Table table, List<Change> actual) {
    List<ExpectedLine> expected = lines.stream().filter(line -> line.table.equals(table)).toList();
    RowMatcher<Change> matcher =
        new RowMatcher<>(expected, change -> change.verb() != Verb.UNCHANGED);
    actual.forEach(matcher::offer);
    Pairing<Change> pairing = matcher.pairing();
    Map<Integer, Change> partners = new HashMap<>();
    pairing.rows().forEach(paired -> partners.put(paired.expected(), paired.row()));
    for (int i = 0; i < expected.size(); i++) {
      compare(expected.get(i), partners.get(i));
    }
    String head = headCells.getOrDefault(table, "");
    for (Paired<Change> paired : pairing.rows()) {
      if (paired.expected() < 0) {
        fail(
            head,
            "a row of %s was %s, and no row expects that: %s."
                .formatted(table.name(), paired.row().verb().word(), paired.row().describe(table)));
      }
    }
    if (pairing.unlisted() > 0) {
      fail(head, "%s more changes are not expected.".formatted(pairing.unlisted()));
    }
  }

  private void compare(ExpectedLine expected, @Nullable Change actual) {
    String verbCell = "A" + expected.line.number();
    String verb = expected.verb().word();
    if (actual == null) {
      String cells =
          expected.line.entries().stream()
              .map(entry -> entry.heading() + " " + expected.expected(entry))
              .collect(joining(", "));
      fail(
          verbCell,
          "expected %s, but %s has no such row: %s.".formatted(verb, expected.table.name(), cells));
      return;
    }
    if (actual.verb() != expected.verb()) {
      String detail = expected.verb() == Verb.CREATED ? "existed before and " : "";
      fail(
          verbCell,
          "expected %s, but the row %swas %s: %s."
              .formatted(verb, detail, actual.verb().word(), actual.describe(expected.table)));
    }
    for (Entry entry : expected.wrongIn(actual)) {
      fail(
          entry.cell(),
          "%s: expected %s, but was %s."
              .formatted(
                  entry.heading(), expected.expected(entry), expected.actual(entry, actual)));
    }
  }

  private void fail(String cell, String message) {
    failures.add(spec.place(cell) + ": " + message);
  }
}
