package dev.fixturegen.benchmarks;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.Environment;
import dev.fixturegen.rows.internal.scope.Session;
import dev.fixturegen.rows.internal.scope.SimpleDataSource;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cleans up after pages of 100 rows beside a child table of a million rows, and beside one of a
 * thousand. The page inserts 50 shops, and the application gives each a sale with a UUID key.
 */
final class CleanupBenchmark implements Benchmark {
  private static final int SHOPS = 50;
  private static final int WARM_UP = 20;
  private static final String SCHEMA =
      """
      CREATE TABLE shop (id serial PRIMARY KEY, name varchar(20) NOT NULL);
      CREATE TABLE sale (id uuid PRIMARY KEY DEFAULT gen_random_uuid(), shop_id int NOT NULL REFERENCES shop);
      CREATE INDEX ON sale (shop_id);
      """;

  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    try (ScratchDatabase large = filled(1_000_000);
        ScratchDatabase small = filled(1000)) {
      String[] figures =
          bench
              .java(
                  List.of("-Xmx256m"),
                  CleanupBenchmark.class,
                  large.url(),
                  small.url(),
                  "" + Bench.rounds(51))
              .output()
              .strip()
              .split("\\s+");
      double[] times =
          Stream.of(figures).skip(figures.length - 3L).mapToDouble(Double::parseDouble).toArray();
      System.out.printf(
          Locale.ROOT, "  The first page, which reads the million keys: %.2f s%n", times[0]);
      return List.of(
          Ratio.atMost(
              2,
              "Cleanup beside 1,000,000 rows / beside 1,000",
              1000 * times[1],
              1000 * times[2],
              "ms"));
    }
  }

  /**
   * Prints the seconds of the first page beside the large table, and the median of each cleanup.
   */
  public static void main(String[] arguments) throws Exception {
    Session large = session(arguments[0]);
    Session small = session(arguments[1]);
    double first = Bench.seconds(() -> cleanUp(large));
    List<Double> beside = new ArrayList<>();
    List<Double> other = new ArrayList<>();
    for (int round = 0; round < WARM_UP + Integer.parseInt(arguments[2]); round++) {
      beside.add(cleanUp(large));
      other.add(cleanUp(small));
    }
    System.out.println(
        first
            + " "
            + Bench.median(beside.subList(WARM_UP, beside.size()))
            + " "
            + Bench.median(other.subList(WARM_UP, other.size())));
  }

  /** Runs a page, and gives the seconds of its cleanup. */
  private static double cleanUp(Session session) throws Exception {
    Table shop = Catalog.tablesOf(session.environment().schema()).find("shop").get(0);
    session
        .page()
        .run(
            (database, rows) -> {
              IntStream.range(0, SHOPS).forEach(i -> rows.insert(shop, Map.of()));
              database
                  .statements()
                  .execute(
                      Sql.of(
                          "INSERT INTO sale (shop_id) SELECT id FROM shop WHERE name <> 'older'"));
              return true;
            });
    return Bench.seconds(
        () -> {
          session.endPage();
          return true;
        });
  }

  private static Session session(String url) {
    Settings settings = Settings.of(Map.of("journalDirectory", "journals"));
    return new Session(
        new Environment(
            Schemas.read(Dialects.POSTGRESQL, SCHEMA).value(),
            SimpleDataSource.at(url, null, null)),
        () -> settings,
        closed -> {});
  }

  private static ScratchDatabase filled(int sales) throws SQLException {
    ScratchDatabase database = Server.POSTGRESQL.create();
    database.run(
        SCHEMA,
        "INSERT INTO shop (name) SELECT 'older' FROM generate_series(1, 1000)",
        "INSERT INTO sale (shop_id) SELECT n % 1000 + 1 FROM generate_series(1, " + sales + ") n",
        "VACUUM ANALYZE");
    return database;
  }
}
