package dev.fixturegen.db.internal.slim;

import dev.fixturegen.db.internal.slim.RowMatcher.Paired;
import dev.fixturegen.db.internal.slim.RowMatcher.Pairing;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.query.RowSink;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.value.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers a query table: each actual row, spelled as the expected row that it pairs with. */
public final class QueryAnswer implements RowSink {
  private static final int FIRST_ROW = 3;

  private final Literals literals;
  private final List<List<String>> rows;
  private final List<Integer> places;
  private final List<ExpectedRow> expected = new ArrayList<>();
  private final RowMatcher<List<@Nullable Object>> matcher =
      new RowMatcher<>(expected, row -> true);
  private List<Column> columns = List.of();

  /** For the table's header and expected rows. */
  public QueryAnswer(Literals literals, List<List<String>> rows) {
    this.literals = literals;
    this.rows = rows;
    this.places = rows.isEmpty() ? List.of() : SlimCells.places(rows.get(0), 0);
  }

  /** The names in the header, as they were typed. */
  public List<String> names() {
    return IntStream.range(0, places.size()).mapToObj(i -> TypedText.recover(header(i))).toList();
  }

  @Override
  public void begin(List<Column> shown, List<Boolean> isKey) {
    columns = shown;
    rows.stream()
        .skip(1)
        .forEach(row -> expected.add(ExpectedRow.of(literals, shown, isKey, places, row)));
  }

  @Override
  public void accept(List<@Nullable Object> row) {
    matcher.offer(row);
  }

  /** Whether every expected row came. */
  public boolean findsAll() {
    return matcher.pairing().findsAll();
  }

  /** Whether a row came that none expects, or one came out of order where that counts. */
  public boolean hasMore(boolean inOrder) {
    Pairing<List<@Nullable Object>> pairing = matcher.pairing();
    return pairing.rows().size() + pairing.unlisted() > expected.size()
        || (inOrder
            && IntStream.range(0, pairing.rows().size())
                .anyMatch(i -> pairing.rows().get(i).expected() != i));
  }

  /** The rows for Slim. Of a great many surplus rows, the first few and their number are given. */
  public List<List<List<String>>> rows() {
    Pairing<List<@Nullable Object>> pairing = matcher.pairing();
    if (!pairing.findsAll()) {
      pairing.rows().forEach(this::refuseIfMisleading);
    }
    List<List<List<String>>> answer = new ArrayList<>();
    pairing.rows().forEach(paired -> answer.add(row(i -> cell(paired, i))));
    if (pairing.unlisted() > 0) {
      answer.add(row(i -> i == 0 ? "and " + pairing.unlisted() + " more rows" : ""));
    }
    return answer;
  }

  /** Slim pairs the rows once more, and must not find a partner for a row that has none. */
  private void refuseIfMisleading(Paired<List<@Nullable Object>> actual) {
    List<String> answers =
        IntStream.range(0, places.size()).mapToObj(i -> cell(actual, i)).toList();
    for (int row = 0; row < expected.size(); row++) {
      List<Expectation> cells = expected.get(row).cells();
      if (IntStream.range(0, cells.size())
          .allMatch(i -> cells.get(i).passesInSlim(answers.get(i)))) {
        for (int i = 0; i < cells.size(); i++) {
          if (!cells.get(i).accepts(actual.row().get(i))) {
            throw new FixtureException(
                "Not every row is there. Row %d, %s: %s."
                    .formatted(
                        row + FIRST_ROW, header(i), cells.get(i).complaint(actual.row().get(i))));
          }
        }
      }
    }
  }

  private String cell(Paired<List<@Nullable Object>> paired, int index) {
    Object value = paired.row().get(index);
    return paired.expected() < 0
        ? Expectation.shown(columns.get(index), value)
        : expected.get(paired.expected()).cells().get(index).answer(value);
  }

  private List<List<String>> row(IntFunction<String> cell) {
    return IntStream.range(0, places.size())
        .mapToObj(i -> List.of(header(i), cell.apply(i)))
        .toList();
  }

  private String header(int index) {
    return rows.get(0).get(places.get(index));
  }
}
