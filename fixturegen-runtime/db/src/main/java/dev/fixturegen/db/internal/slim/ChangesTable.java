package dev.fixturegen.db.internal.slim;

import dev.fixturegen.db.internal.slim.RowMatcher.Paired;
import dev.fixturegen.db.internal.slim.RowMatcher.Pairing;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.value.Literals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Marks each cell of a table whose rows start with a verb, and adds a row for each actual one that
 * nothing expects.
 */
public final class ChangesTable {
  private final List<List<String>> rows;
  private final List<Integer> places;
  private final List<Column> columns;
  private final List<ExpectedChange> expected;
  private final RowMatcher<Actual> matcher;

  /**
   * What became of one row.
   *
   * @param values those of the table's columns
   * @param needsMention whether it is wrong for the table to leave it out
   */
  public record Actual(
      String verb,
      List<@Nullable Object> values,
      boolean needsMention,
      Supplier<String> description) {}

  /**
   * For a header and its rows.
   *
   * @param verbs gives a first cell's verb in the spelling of the actual rows
   */
  public ChangesTable(
      Literals literals,
      List<List<String>> rows,
      List<Column> columns,
      List<Column> key,
      UnaryOperator<String> verbs) {
    this.rows = rows;
    this.places = SlimCells.places(rows.get(0), 1);
    this.columns = columns;
    List<Boolean> isKey = columns.stream().map(key::contains).toList();
    this.expected =
        rows.stream()
            .skip(1)
            .map(
                row ->
                    new ExpectedChange(
                        verbs.apply(row.get(0)),
                        ExpectedRow.of(literals, columns, isKey, places, row)))
            .toList();
    this.matcher = new RowMatcher<>(expected, Actual::needsMention);
  }

  /** The names that follow the header's first cell. */
  public static List<String> namesIn(List<String> header) {
    return SlimCells.places(header, 1).stream().map(header::get).map(TypedText::recover).toList();
  }

  /** Whether none of the marks is red. */
  public static boolean holds(List<List<String>> marks) {
    return marks.stream().flatMap(List::stream).noneMatch(mark -> mark.startsWith("fail:"));
  }

  public void offer(Actual row) {
    matcher.offer(row);
  }

  /** The marks, in the form that Slim's table table reads. */
  public List<List<String>> marks() {
    Pairing<Actual> pairing = matcher.pairing();
    List<List<String>> marks = new ArrayList<>();
    marks.add(marked(rows.get(0), ""));
    rows.stream()
        .skip(1)
        .forEach(row -> marks.add(marked(row, "fail:" + row.get(0) + " is missing")));
    for (Paired<Actual> paired : pairing.rows()) {
      if (paired.expected() < 0) {
        marks.add(unexpected(paired.row()));
      } else {
        compare(paired.row(), expected.get(paired.expected()), marks.get(paired.expected() + 1));
      }
    }
    if (pairing.unlisted() > 0) {
      marks.add(List.of("fail:and " + pairing.unlisted() + " more changes"));
    }
    if (marks.size() == 1) {
      marks.get(0).set(0, "pass");
    }
    return marks;
  }

  private void compare(Actual row, ExpectedChange wanted, List<String> marks) {
    marks.set(0, row.verb.equals(wanted.verb) ? "pass" : wrong(row.verb, wanted.verb));
    for (int i = 0; i < places.size() && places.get(i) < marks.size(); i++) {
      Expectation cell = wanted.row.cells().get(i);
      String actual = cell.answer(row.values.get(i));
      marks.set(
          places.get(i),
          cell.isOpen()
              ? "report:" + actual
              : cell.accepts(row.values.get(i)) ? "pass" : wrong(actual, cell.text()));
    }
  }

  private List<String> unexpected(Actual row) {
    List<String> marks =
        marked(rows.get(0), "fail:" + row.verb + ", not expected: " + row.description.get());
    for (int i = 0; i < places.size(); i++) {
      marks.set(places.get(i), "report:" + Expectation.shown(columns.get(i), row.values.get(i)));
    }
    return marks;
  }

  private static String wrong(String actual, String wanted) {
    return "fail:was [" + actual + "], expected [" + wanted + "].";
  }

  private static List<String> marked(List<String> row, String first) {
    List<String> marks = new ArrayList<>(Collections.nCopies(row.size(), ""));
    marks.set(0, first);
    return marks;
  }

  private record ExpectedChange(String verb, ExpectedRow row)
      implements RowMatcher.Expected<Actual> {
    @Override
    public boolean accepts(Actual actual) {
      return actual.verb.equals(verb) && row.accepts(actual.values);
    }

    /** The right verb alone makes a near miss, but any right value counts for more. */
    @Override
    public int likeness(Actual actual) {
      return 2 * row.likeness(actual.values) + (actual.verb.equals(verb) ? 1 : 0);
    }
  }
}
