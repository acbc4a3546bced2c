package dev.fixturegen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.builder.RowBuilder;
import dev.fixturegen.rows.builder.StoredRow;
import dev.fixturegen.rows.internal.scope.Session;
import dev.fixturegen.rows.internal.scope.Sessions;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/**
 * Inserts 10,000 rows at once through a row builder, and through a hand-written JDBC batch that
 * returns keys, on PostgreSQL. The two take turns in one JVM, after three rounds to warm it up.
 * Each is timed from before it connects until the rows are committed and their keys known.
 */
final class TypedRowsBenchmark implements Benchmark {
  private static final int ROWS = 10_000;
  private static final int WARM_UP = 3;
  private static final LocalDate DAY = LocalDate.of(2058, 3, 12);

  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    Path project =
        bench.project("payments", "<rowBuilders><rowBuilder>*</rowBuilder></rowBuilders>");
    Bench.write(project.resolve("src/main/resources/schema.sql"), PaymentProject.SCHEMA);
    bench.maven(project, "", "generate-test-sources");

    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      database.run(PaymentProject.SCHEMA);
      ProcessBuilder java =
          bench.javaCommand(List.of(), TypedRowsBenchmark.class, String.valueOf(Bench.rounds(15)));
      int classpath = java.command().indexOf("-cp") + 1;
      Path generated = project.resolve("target/generated-test-sources/fixturegen");
      java.command().set(classpath, generated + File.pathSeparator + java.command().get(classpath));
      java.environment().put("FIXTUREGEN_JDBC_URL", database.url());
      Process process = java.redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      System.out.println(output);
      if (process.waitFor() != 0) {
        throw new IllegalStateException("The rows could not be inserted.");
      }
      String[] medians = output.substring(output.lastIndexOf('\n') + 1).split(" ", 2);
      return List.of(
          Ratio.atMost(
              1.3,
              "10,000 rows: Rows / JDBC batch",
              Double.parseDouble(medians[0]),
              Double.parseDouble(medians[1]),
              "s"));
    }
  }

  /** Runs so many rounds, and prints the two medians last. */
  public static void main(String[] arguments) throws Exception {
    List<Double> typed = new ArrayList<>();
    List<Double> batch = new ArrayList<>();
    for (int round = -WARM_UP; round < Integer.parseInt(arguments[0]); round++) {
      double ours = time(TypedRowsBenchmark::typed);
      double theirs = time(TypedRowsBenchmark::batch);
      System.out.printf(Locale.ROOT, "  round %d: %.2f / %.2f s%n", round, ours, theirs);
      if (round >= 0) {
        typed.add(ours);
        batch.add(theirs);
      }
    }
    System.out.println(Bench.median(typed) + " " + Bench.median(batch));
  }

  private static double time(Callable<List<Integer>> insertion) throws Exception {
    long start = System.nanoTime();
    List<Integer> keys = insertion.call();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (keys.stream().distinct().count() != ROWS) {
      throw new IllegalStateException("Not every row has a key.");
    }
    Sessions.current().close();
    try (Connection connection = DriverManager.getConnection(System.getenv("FIXTUREGEN_JDBC_URL"));
        Statement statement = connection.createStatement()) {
      statement.execute("TRUNCATE payment, merchant RESTART IDENTITY");
    }
    return seconds;
  }

  private static List<Integer> typed() {
    Session session = Sessions.current();
    session.beginPage("benchmark");
    List<PaymentBuilder> rows = new ArrayList<>();
    for (int row = 1; row <= ROWS; row++) {
      rows.add(new PaymentBuilder("R-" + row, BigDecimal.valueOf(row, 2)));
    }
    return RowBuilder.insertAll(rows).stream().map(PaymentRow::id).toList();
  }

  private static List<Integer> batch() throws SQLException {
    String sql =
        "INSERT INTO payment (merchant_id, reference, amount, paid_on, terminal) VALUES (1, ?, ?, ?, ?)";
    try (Connection connection = DriverManager.getConnection(System.getenv("FIXTUREGEN_JDBC_URL"));
        PreparedStatement merchant =
            connection.prepareStatement("INSERT INTO merchant (name) VALUES ('Shop')");
        PreparedStatement insert = connection.prepareStatement(sql, new String[] {"id"})) {
      connection.setAutoCommit(false);
      merchant.execute();
      for (int row = 1; row <= ROWS; row++) {
        insert.setString(1, "R-" + row);
        insert.setBigDecimal(2, BigDecimal.valueOf(row, 2));
        insert.setObject(3, DAY);
        insert.setString(4, "T-" + row);
        insert.addBatch();
      }
      insert.executeBatch();
      List<Integer> keys = new ArrayList<>();
      try (ResultSet made = insert.getGeneratedKeys()) {
        while (made.next()) {
          keys.add(made.getInt(1));
        }
      }
      connection.commit();
      return keys;
    }
  }

  /** As the generated builder, which this module cannot be compiled against. */
  private static final class PaymentBuilder extends RowBuilder<PaymentRow> {
    PaymentBuilder(String reference, BigDecimal amount) {
      super("", "payment", PaymentRow::new);
      set("reference", reference);
      set("amount", amount);
      set("paid_on", DAY);
    }
  }

  private static final class PaymentRow extends StoredRow {
    Integer id() {
      return requireNonNull(get("id", Integer.class));
    }
  }
}
