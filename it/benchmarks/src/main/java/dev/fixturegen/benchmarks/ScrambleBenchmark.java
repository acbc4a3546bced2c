package dev.fixturegen.benchmarks;

import dev.fixturegen.core.sample.ScrambleRequest;
import dev.fixturegen.core.sample.Scrambler;
import dev.fixturegen.core.sample.copy.Overwrite;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * The rate of scrambling five million rows between PostgreSQL databases, beside a plain batched
 * JDBC copy, each in a fresh JVM with a 256 MB heap. The plain copy masks nothing and has no
 * foreign key to check.
 */
final class ScrambleBenchmark implements Benchmark {
  private static final int ROWS = 5_000_000;
  private static final int MERCHANTS = ROWS / 10;
  private static final List<String> HEAP = List.of("-Xmx256m");

  private static final String TABLES =
      """
      CREATE TABLE merchant (
        merchant_id bigint PRIMARY KEY, user_id integer NOT NULL, name varchar(40) NOT NULL, email varchar(60), phone varchar(20));
      CREATE TABLE payment (
        id bigint PRIMARY KEY, merchant_id bigint NOT NULL, paid_on date NOT NULL, amount numeric(10, 2) NOT NULL,
        currency char(3) NOT NULL, card_number varchar(19) NOT NULL, message varchar(80))""";

  private static final String CONTENT =
      """
      INSERT INTO merchant SELECT 1000000 + n, n, 'Shop ' || n, n || '@shop.test', '+372 ' || 5000000 + n
        FROM generate_series(1, %1$d) AS n;
      INSERT INTO payment SELECT n, 1000001 + n::bigint * 7919 %% %1$d, DATE '2026-01-01' + n %% 365, n %% 100000 / 100.0,
          'EUR', 4000000000000000 + n::bigint * 104729, 'Invoice ' || n
        FROM generate_series(1, %2$d) AS n;
      ALTER TABLE payment ADD FOREIGN KEY (merchant_id) REFERENCES merchant""";

  private static final String RULES =
      """
      |sample|
      |table  |where                  |
      |payment|paid_on >= '2026-01-01'|

      |mask|
      |table   |column     |with                       |
      |merchant|merchant_id|pseudonym                  |
      |merchant|name       |template MERCHANT_{user_id}|
      |merchant|email      |email                      |
      |merchant|phone      |phone                      |
      |payment |currency   |keep                       |
      |payment |card_number|pseudonym                  |
      |payment |message    |constant MESSAGE           |
      """;

  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    Bench.write(bench.folder().resolve("scramble.wiki"), RULES);
    try (ScratchDatabase source = Server.POSTGRESQL.create()) {
      source.run(TABLES, CONTENT.formatted(MERCHANTS, ROWS - MERCHANTS), "VACUUM ANALYZE");
      List<Double> ours = new ArrayList<>();
      List<Double> plain = new ArrayList<>();
      for (int round = 0; round < Bench.rounds(1); round++) {
        plain.add(rate(bench, PlainCopy.class, source, TABLES));
        ours.add(rate(bench, Scramble.class, source));
      }
      return List.of(
          Ratio.atLeast(
              0.5,
              "Scrambling 5 million rows in 256 MB / plain copy",
              Bench.median(ours),
              Bench.median(plain),
              "rows/s"));
    }
  }

  private static double rate(
      Bench bench, Class<?> copier, ScratchDatabase source, String... preparation)
      throws Exception {
    try (ScratchDatabase target = Server.POSTGRESQL.create()) {
      target.run(preparation);
      double seconds = bench.java(HEAP, copier, source.url(), target.url()).seconds();
      List<String> copied =
          target.rows("SELECT (SELECT COUNT(*) FROM merchant) + (SELECT COUNT(*) FROM payment)");
      if (!copied.equals(List.of("" + ROWS))) {
        throw new IllegalStateException(copier.getSimpleName() + " copied " + copied + " rows");
      }
      return ROWS / seconds;
    }
  }

  /** What the scramble goal calls, from the first URL to the second. */
  static final class Scramble {
    private Scramble() {}

    public static void main(String[] urls) throws IOException {
      ScrambleRequest request =
          new ScrambleRequest(
              Path.of("scramble.wiki"), new JdbcLogin(urls[0], null, null), List.of(), List.of());
      new Scrambler(request, System.out::println)
          .scramble(
              new JdbcLogin(urls[1], null, null),
              "a secret of sufficient length",
              Overwrite.NOTHING)
          .forEach(System.out::println);
    }
  }

  /** Streams each table from the first URL to the second, in batches and one transaction. */
  static final class PlainCopy {
    private static final int BATCH = 1000;

    private PlainCopy() {}

    public static void main(String[] urls) throws SQLException {
      try (Connection from = DriverManager.getConnection(urls[0]);
          Connection to = DriverManager.getConnection(urls[1])) {
        from.setAutoCommit(false);
        to.setAutoCommit(false);
        copy(from, to, "merchant", 5);
        copy(from, to, "payment", 7);
        to.commit();
      }
    }

    private static void copy(Connection from, Connection to, String table, int columns)
        throws SQLException {
      try (Statement select = from.createStatement();
          PreparedStatement insert =
              to.prepareStatement(
                  "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(columns - 1) + ")")) {
        select.setFetchSize(BATCH);
        ResultSet rows = select.executeQuery("SELECT * FROM " + table);
        for (long count = 1; rows.next(); count++) {
          for (int i = 1; i <= columns; i++) {
            insert.setObject(i, rows.getObject(i));
          }
          insert.addBatch();
          if (count % BATCH == 0) {
            insert.executeBatch();
          }
        }
        insert.executeBatch();
      }
    }
  }
}
