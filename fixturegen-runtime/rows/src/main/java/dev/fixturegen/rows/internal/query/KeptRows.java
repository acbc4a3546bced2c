package dev.fixturegen.rows.internal.query;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.value.Values;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A query's rows, kept under a name to be compared with another's. */
public final class KeptRows implements RowSink {
  /** They are held in memory. */
  public static final int MAX_ROWS = 100_000;

  private final String name;
  private final List<String> headers;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();
  private List<Column> columns = List.of();

  /** With none yet, for the columns that a table calls by these headers. */
  public KeptRows(String name, List<String> headers) {
    this.name = name;
    this.headers = headers;
  }

  @Override
  public void begin(List<Column> shown, List<Boolean> isKey) {
    columns = shown;
  }

  @Override
  public void accept(List<@Nullable Object> row) {
    if (rows.size() == MAX_ROWS) {
      throw new FixtureException(
          "'%s' would keep more than %d rows. Narrow its query.".formatted(name, MAX_ROWS));
    }
    rows.add(row);
  }

  public String name() {
    return name;
  }

  public List<String> headers() {
    return headers;
  }

  public List<Column> columns() {
    return columns;
  }

  /** The same rows with only these columns. */
  public KeptRows only(List<String> wanted) {
    List<Integer> places = wanted.stream().map(this::place).toList();
    KeptRows part = new KeptRows(name, wanted);
    part.columns = places.stream().map(columns::get).toList();
    rows.forEach(row -> part.rows.add(places.stream().<@Nullable Object>map(row::get).toList()));
    return part;
  }

  /** The rows that the other lacks, or has fewer times. Both have the same headers. */
  public List<List<@Nullable Object>> without(KeptRows other) {
    Map<List<@Nullable Object>, Integer> counts = new HashMap<>();
    other.rows.forEach(row -> counts.merge(other.identity(row), 1, Integer::sum));
    return rows.stream().filter(row -> counts.merge(identity(row), -1, Integer::sum) < 0).toList();
  }

  private int place(String header) {
    int place = headers.stream().map(Names::key).toList().indexOf(Names.key(header));
    if (place < 0) {
      throw new FixtureException(
          "'%s' has no column '%s'.%s".formatted(name, header, Names.suggestion(header, headers)));
    }
    return place;
  }

  private List<@Nullable Object> identity(List<@Nullable Object> row) {
    return IntStream.range(0, row.size())
        .<@Nullable Object>mapToObj(i -> identity(columns.get(i).type(), row.get(i)))
        .toList();
  }

  /** Two queries may give one thing in two types, as an integer and a decimal. */
  private static @Nullable Object identity(ColumnType type, @Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return new BigDecimal(Values.format(type, number)).stripTrailingZeros();
    } else if (value instanceof Boolean truth) {
      return truth ? BigDecimal.ONE : BigDecimal.ZERO;
    }
    return value instanceof LocalDate date ? date.atStartOfDay() : Values.identity(type, value);
  }
}
