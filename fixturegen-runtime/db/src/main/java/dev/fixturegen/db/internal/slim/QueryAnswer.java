package dev.fixturegen.db.internal.slim;

import dev.fixturegen.db.internal.slim.RowMatcher.Paired;
import dev.fixturegen.db.internal.slim.RowMatcher.Pairing;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.query.Query;
import dev.fixturegen.rows.internal.query.QueryColumn;
import dev.fixturegen.rows.internal.query.QueryColumns;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.value.Literals;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers a query table: each actual row, spelled as the expected row that it pairs with. */
public final class QueryAnswer {
  private static final int FIRST_ROW = 3;

  private final List<String> headers = new ArrayList<>();
  private final List<QueryColumn> shown = new ArrayList<>();
  private final List<ExpectedRow> expected;

  /** For the table's header and expected rows. */
  public QueryAnswer(Literals literals, QueryColumns fields, List<List<String>> rows) {
    List<String> header = rows.isEmpty() ? List.of() : rows.get(0);
    List<Integer> places =
        IntStream.range(0, header.size())
            .filter(i -> !SlimCells.isComment(header.get(i)))
            .boxed()
            .toList();
    for (int place : places) {
      headers.add(header.get(place));
      shown.add(fields.one(TypedText.recover(header.get(place))));
    }
    expected = rows.stream().skip(1).map(r -> ExpectedRow.of(literals, shown, places, r)).toList();
  }

  /** The fields that the header names. */
  public List<QueryColumn> shown() {
    return shown;
  }

  /** Runs the query. Of a great many surplus rows, the first few and their number are given. */
  public List<List<List<String>>> to(Database database, Query query) throws SQLException {
    RowMatcher<List<@Nullable Object>> matcher = new RowMatcher<>(expected, row -> true);
    Select.stream(
        database,
        query,
        row -> {
          matcher.offer(row);
          return true;
        });
    Pairing<List<@Nullable Object>> pairing = matcher.pairing();
    List<List<List<String>>> answer = new ArrayList<>();
    pairing.rows().forEach(paired -> answer.add(row(i -> cell(paired, i))));
    if (!pairing.findsAll()) {
      pairing.rows().forEach(this::refuseIfMisleading);
    }
    if (pairing.unlisted() > 0) {
      answer.add(row(i -> i == 0 ? "and " + pairing.unlisted() + " more rows" : ""));
    }
    return answer;
  }

  /** Slim pairs the rows once more, and must not find a partner for a row that has none. */
  private void refuseIfMisleading(Paired<List<@Nullable Object>> actual) {
    List<String> answers =
        IntStream.range(0, headers.size()).mapToObj(i -> cell(actual, i)).toList();
    for (int row = 0; row < expected.size(); row++) {
      List<Expectation> cells = expected.get(row).cells();
      if (IntStream.range(0, cells.size())
          .allMatch(i -> cells.get(i).passesInSlim(answers.get(i)))) {
        for (int i = 0; i < cells.size(); i++) {
          if (!cells.get(i).accepts(actual.row().get(i))) {
            throw new FixtureException(
                "Not every row is there. Row %d, %s: %s."
                    .formatted(
                        row + FIRST_ROW,
                        headers.get(i),
                        cells.get(i).complaint(actual.row().get(i))));
          }
        }
      }
    }
  }

  private String cell(Paired<List<@Nullable Object>> paired, int index) {
    Object value = paired.row().get(index);
    return paired.expected() < 0
        ? Expectation.shown(shown.get(index).column(), value)
        : expected.get(paired.expected()).cells().get(index).answer(value);
  }

  private List<List<String>> row(IntFunction<String> cell) {
    return IntStream.range(0, headers.size())
        .mapToObj(i -> List.of(headers.get(i), cell.apply(i)))
        .toList();
  }
}
