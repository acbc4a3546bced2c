package dev.fixturegen.rows.internal.sample;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws rows from a sample. */
public final class SampleDatabase {
  private static final int PICKS_PER_QUERY = 1000;

  private final Database database;
  private final boolean scrambled;

  /** Refuses a sample whose run did not end. The schema need only be like the sample's own. */
  public SampleDatabase(Connection connection, Schema schema) throws SQLException {
    Optional<SampleMark> mark = SampleMark.read(connection);
    if (mark.isPresent() && !mark.get().complete()) {
      throw new FixtureException(
          "The sample is incomplete: its scramble run failed, was stopped or is still going."
              + " Run mvn fixturegen:scramble -Dfixturegen.overwrite.");
    }
    this.scrambled = mark.isPresent();
    this.database = Database.on(connection, schema);
    if (mark.isPresent()) {
      DatabaseProduct.of(connection).enterSample(connection, mark.get().homeSchema());
    }
  }

  /** The URL, but such that a file is neither created nor changed, and many can read it. */
  public static String readOnly(String url) {
    String reading = url;
    for (DatabaseProduct product : DatabaseProduct.ALL) {
      reading = product.forReading(reading);
    }
    return reading;
  }

  /** Whether the {@code scramble} goal made it. */
  public boolean isScrambled() {
    return scrambled;
  }

  /**
   * So many different rows, or all that there are, in an order that the seed settles.
   *
   * @return the values of those of the columns that the sample has, by name
   */
  public List<Map<String, @Nullable Object>> draw(
      Table table, List<Column> wanted, int count, long seed) throws SQLException {
    ServerTable target = database.target(table);
    if (!target.listed()) {
      return List.of();
    }
    List<Column> columns =
        wanted.stream().filter(column -> target.spellings().containsKey(column.name())).toList();
    long size =
        database
            .statements()
            .number(Sql.of("SELECT COUNT(*) FROM " + target.name()))
            .orElseThrow()
            .longValue();
    List<Long> picks =
        size == 0
            ? List.of()
            : new SplittableRandom(seed)
                .longs(1, size + 1)
                .distinct()
                .limit(Math.min(count, size))
                .boxed()
                .toList();
    Map<Long, Map<String, @Nullable Object>> rows = new HashMap<>();
    for (int from = 0; from < picks.size(); from += PICKS_PER_QUERY) {
      rows.putAll(
          read(
              target,
              columns,
              picks.subList(from, Math.min(picks.size(), from + PICKS_PER_QUERY))));
    }
    return picks.stream().flatMap(pick -> Stream.ofNullable(rows.get(pick))).toList();
  }

  private Map<Long, Map<String, @Nullable Object>> read(
      ServerTable target, List<Column> columns, List<Long> picks) throws SQLException {
    StringBuilder select =
        new StringBuilder("ROW_NUMBER() OVER (ORDER BY " + order(target) + ") AS n");
    List<ColumnType> types =
        new ArrayList<>(List.of(ColumnType.of(ColumnType.Kind.INTEGER, "bigint")));
    for (Column column : columns) {
      select
          .append(", ")
          .append(database.selection(column, target.name(column)))
          .append(" AS c")
          .append(types.size());
      types.add(column.type());
    }
    String query =
        "SELECT * FROM (SELECT %s FROM %s) numbered WHERE n IN (%s)"
            .formatted(
                select, target.name(), picks.stream().map(String::valueOf).collect(joining(", ")));
    Map<Long, Map<String, @Nullable Object>> rows = new HashMap<>();
    for (List<@Nullable Object> values : database.statements().query(Sql.of(query), types)) {
      Map<String, @Nullable Object> row = new HashMap<>();
      IntStream.range(0, columns.size())
          .forEach(i -> row.put(columns.get(i).name(), values.get(i + 1)));
      rows.put(((BigDecimal) requireNonNull(values.get(0))).longValue(), row);
    }
    return rows;
  }

  /** The primary key, or else all columns that every server can sort. */
  private String order(ServerTable target) {
    Table table = target.table();
    String order =
        (table.primaryKey() != null ? table.keyColumns() : table.columns())
            .stream()
                .filter(column -> target.spellings().containsKey(column.name()))
                .filter(column -> table.primaryKey() != null || isSortable(column.type()))
                .map(target::name)
                .collect(joining(", "));
    return order.isEmpty() ? "(SELECT NULL)" : order;
  }

  private boolean isSortable(ColumnType type) {
    return switch (type.kind()) {
      case JSON, XML, ARRAY, OTHER -> false;
      default -> database.values().comparable(type, "c").equals("c");
    };
  }
}
