package dev.fixturegen.db.internal.slim;

import dev.fixturegen.db.internal.slim.RowMatcher.Paired;
import dev.fixturegen.db.internal.slim.RowMatcher.Pairing;
import dev.fixturegen.rows.internal.change.BeforePicture;
import dev.fixturegen.rows.internal.change.Change;
import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.query.QueryColumn;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Marks each cell of a changes table, and adds a row for each change that nothing expects. */
public final class ChangesTable {
  private final Table table;
  private final List<List<String>> rows;
  private final List<Integer> places;
  private final List<QueryColumn> fields;
  private final List<Integer> indexes;
  private final List<ExpectedChange> expected;

  /** For the table's header, which starts with {@code change}, and its rows. */
  public ChangesTable(Literals literals, Table table, List<List<String>> rows) {
    this.table = table;
    this.rows = rows.isEmpty() ? List.of(List.of("change")) : rows;
    List<String> header = this.rows.get(0);
    places =
        IntStream.range(1, header.size())
            .filter(i -> !SlimCells.isComment(header.get(i)))
            .boxed()
            .toList();
    fields =
        places.stream()
            .map(
                i ->
                    QueryColumn.of(
                        table, Columns.oneOrKey(table, TypedText.recover(header.get(i)))))
            .toList();
    indexes = fields.stream().map(field -> table.columns().indexOf(field.column())).toList();
    expected =
        rows.stream()
            .skip(1)
            .map(
                row ->
                    new ExpectedChange(
                        Verb.named(row.get(0)), ExpectedRow.of(literals, fields, places, row)))
            .toList();
  }

  /** The marks, in the form that Slim's table table reads. */
  public List<List<String>> check(BeforePicture picture) throws SQLException {
    RowMatcher<Change> matcher = new RowMatcher<>(expected, c -> c.verb() != Verb.UNCHANGED);
    picture.compare(matcher::offer);
    Pairing<Change> pairing = matcher.pairing();

    List<List<String>> marks = new ArrayList<>();
    marks.add(marked(rows.get(0), ""));
    rows.stream()
        .skip(1)
        .forEach(row -> marks.add(marked(row, "fail:" + row.get(0) + " is missing")));
    for (Paired<Change> paired : pairing.rows()) {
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

  private void compare(Change change, ExpectedChange wanted, List<String> marks) {
    String verb = change.verb().word();
    marks.set(0, change.verb() == wanted.verb ? "pass" : wrong(verb, wanted.verb.word()));
    List<@Nullable Object> values = shown(change);
    for (int i = 0; i < places.size() && places.get(i) < marks.size(); i++) {
      Expectation cell = wanted.row.cells().get(i);
      String actual = cell.answer(values.get(i));
      marks.set(
          places.get(i),
          cell.isOpen()
              ? "report:" + actual
              : cell.accepts(values.get(i)) ? "pass" : wrong(actual, cell.text()));
    }
  }

  private List<String> unexpected(Change change) {
    List<String> marks =
        marked(
            rows.get(0),
            "fail:" + change.verb().word() + ", not expected: " + change.describe(table));
    List<@Nullable Object> values = shown(change);
    for (int i = 0; i < places.size(); i++) {
      marks.set(
          places.get(i), "report:" + Expectation.shown(fields.get(i).column(), values.get(i)));
    }
    return marks;
  }

  private List<@Nullable Object> shown(Change change) {
    List<@Nullable Object> values = new ArrayList<>(indexes.size());
    indexes.forEach(index -> values.add(change.values().get(index)));
    return values;
  }

  private static String wrong(String actual, String wanted) {
    return "fail:was [" + actual + "], expected [" + wanted + "].";
  }

  private static List<String> marked(List<String> row, String first) {
    List<String> marks = new ArrayList<>(Collections.nCopies(row.size(), ""));
    marks.set(0, first);
    return marks;
  }

  private final class ExpectedChange implements RowMatcher.Expected<Change> {
    private final Verb verb;
    private final ExpectedRow row;

    ExpectedChange(Verb verb, ExpectedRow row) {
      this.verb = verb;
      this.row = row;
    }

    @Override
    public boolean accepts(Change change) {
      return change.verb() == verb && row.accepts(shown(change));
    }

    /** The right verb alone makes a near miss, but any right value counts for more. */
    @Override
    public int likeness(Change change) {
      return 2 * row.likeness(shown(change)) + (change.verb() == verb ? 1 : 0);
    }
  }
}
