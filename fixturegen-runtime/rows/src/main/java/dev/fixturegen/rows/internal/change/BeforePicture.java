package dev.fixturegen.rows.internal.change;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.query.Query;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.value.Values;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table's rows at one moment. Rows are told apart by primary key or, where there is none, by all
 * their values, so that an update then shows as a deletion and a creation.
 */
public final class BeforePicture {
  /** The picture is held in memory. */
  public static final int MAX_ROWS = 100_000;

  private final Table table;
  private final Source source;
  private final List<Integer> keyIndexes;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  /** The rows to picture, with all their columns. */
  public interface Source {
    /** Hands over the rows as they are now, for as long as the reader answers true. */
    void stream(Predicate<List<@Nullable Object>> reader) throws SQLException;
  }

  private BeforePicture(Table table, Source source) {
    this.table = table;
    this.source = source;
    List<Column> key = table.keyColumns().isEmpty() ? table.columns() : table.keyColumns();
    this.keyIndexes = key.stream().map(table.columns()::indexOf).toList();
  }

  /** Pictures the table's rows that hold these values: all rows, where none is given. */
  public static BeforePicture take(
      Database database, Table table, Map<String, @Nullable Object> values) throws SQLException {
    Query query = Query.rowsOf(table, values);
    return take(table, reader -> Select.stream(database, query, reader));
  }

  /** Pictures the rows that the source gives. */
  public static BeforePicture take(Table table, Source source) throws SQLException {
    BeforePicture picture = new BeforePicture(table, source);
    List<List<@Nullable Object>> rows = picture.rows;
    source.stream(row -> rows.add(row) && rows.size() <= MAX_ROWS);
    if (rows.size() > MAX_ROWS) {
      throw new FixtureException(
          "%s has more than %d rows, which is too many to watch. Check it with a query table."
              .formatted(table.name(), MAX_ROWS));
    }
    return picture;
  }

  /** Hands over what became of each row since, the unchanged ones too. Deletions come last. */
  public void compare(Consumer<Change> reader) throws SQLException {
    Map<List<@Nullable Object>, Deque<List<@Nullable Object>>> unseen = new LinkedHashMap<>();
    rows.forEach(row -> unseen.computeIfAbsent(key(row), key -> new ArrayDeque<>(1)).add(row));
    source.stream(
        after -> {
          Deque<List<@Nullable Object>> candidates = unseen.get(key(after));
          List<@Nullable Object> before = candidates == null ? null : candidates.poll();
          reader.accept(new Change(verb(before, after), before, after));
          return true;
        });
    unseen.values().stream()
        .flatMap(Deque::stream)
        .forEach(before -> reader.accept(new Change(Verb.DELETED, before, null)));
  }

  /** The rows as they were. */
  public List<Row> rows() {
    return rows.stream().map(row -> Select.asRow(table, row)).toList();
  }

  /** The rows that the table has gained. */
  public List<Row> created() throws SQLException {
    List<Row> created = new ArrayList<>();
    compare(
        change -> {
          if (change.verb() == Verb.CREATED) {
            created.add(Select.asRow(table, change.values()));
          }
        });
    return created;
  }

  private Verb verb(@Nullable List<@Nullable Object> before, List<@Nullable Object> after) {
    if (before == null) {
      return Verb.CREATED;
    }
    return IntStream.range(0, after.size())
            .allMatch(i -> Values.same(type(i), before.get(i), after.get(i)))
        ? Verb.UNCHANGED
        : Verb.UPDATED;
  }

  private List<@Nullable Object> key(List<@Nullable Object> row) {
    List<@Nullable Object> key = new ArrayList<>(keyIndexes.size());
    keyIndexes.forEach(i -> key.add(Values.identity(type(i), row.get(i))));
    return key;
  }

  private ColumnType type(int index) {
    return table.columns().get(index).type();
  }
}
