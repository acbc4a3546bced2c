package dev.fixturegen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.db.internal.suite.SuiteRun;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Runs 10,000 wiki rows through a generated fixture and through a hand-written one, in the same
 * FitNesse and PostgreSQL. Both commit each row, return its key, and delete their rows after each
 * page. Each run is a fresh JVM, timed from FitNesse's start to the end of the last page.
 */
final class InsertRowsBenchmark implements Benchmark {
  private static final int PAGES = 100;
  private static final int ROWS = 100;
  private static final String WIKI = "FitNesseRoot";
  private static final String SCHEMA =
      """
      CREATE TABLE merchant (id serial PRIMARY KEY, name varchar(40) NOT NULL);
      CREATE TABLE payment (
        id serial PRIMARY KEY,
        merchant_id int NOT NULL REFERENCES merchant,
        reference varchar(20) NOT NULL UNIQUE,
        amount numeric(12, 2) NOT NULL CHECK (amount > 0),
        paid_on date NOT NULL,
        terminal varchar(20) NOT NULL,
        state varchar(10) NOT NULL DEFAULT 'NEW',
        note text);
      """;

  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    Path project = bench.project("payments", "");
    Bench.write(project.resolve("src/main/resources/schema.sql"), SCHEMA);
    Bench.write(project.resolve(WIKI + "/_root.wiki"), "!define TEST_SYSTEM {slim}\n");
    writeSuite(project, "Generated", "com.acme.fixture.PaymentInsertFixture");
    writeSuite(project, "HandWritten", HandWrittenPayments.class.getName());
    bench.maven(project, "", "generate-test-sources");
    Path classes = compile(project);

    List<Double> generated = new ArrayList<>();
    List<Double> handWritten = new ArrayList<>();
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      database.run(SCHEMA);
      for (int round = 0; round < Bench.rounds(21); round++) {
        handWritten.add(time(bench, project, classes, database, "HandWritten"));
        generated.add(time(bench, project, classes, database, "Generated"));
      }
    }
    return List.of(
        Ratio.atMost(
            1.2,
            "10,000 rows: generated / hand-written fixture",
            Bench.median(generated),
            Bench.median(handWritten),
            "s"));
  }

  /** Runs the suite that is named, in the project that is the working directory. */
  public static void main(String[] arguments) throws Exception {
    long start = System.nanoTime();
    try (SuiteRun run = new SuiteRun(Path.of("").toAbsolutePath(), WIKI, arguments[0])) {
      for (String page : run.pages()) {
        run.run(page);
      }
    }
    System.out.println("\n" + (System.nanoTime() - start) / 1e9);
  }

  private static double time(
      Bench bench, Path project, Path classes, ScratchDatabase database, String suite)
      throws Exception {
    database.run("TRUNCATE payment, merchant RESTART IDENTITY");
    ProcessBuilder java = bench.javaCommand(List.of(), InsertRowsBenchmark.class, suite);
    int classpath = java.command().indexOf("-cp") + 1;
    java.command().set(classpath, classes + File.pathSeparator + java.command().get(classpath));
    java.environment().put("FIXTUREGEN_JDBC_URL", database.url());
    Process process = java.directory(project.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    List<String> state =
        database.rows("SELECT last_value, (SELECT COUNT(*) FROM payment) FROM payment_id_seq");
    if (process.waitFor() != 0 || !state.equals(List.of(PAGES * ROWS + "|0"))) {
      throw new IllegalStateException(suite + " did not insert and remove its rows. " + output);
    }
    double seconds = Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
    System.out.printf(Locale.ROOT, "  %s: %.2f s%n", suite, seconds);
    return seconds;
  }

  private static void writeSuite(Path project, String suite, String fixture) throws IOException {
    Bench.write(project.resolve(WIKI).resolve(suite + ".wiki"), "---\nSuite\n---\n");
    for (int page = 0; page < PAGES; page++) {
      StringBuilder text =
          new StringBuilder("---\nTest\n---\n!|" + fixture + "|\n|reference|amount|paid on|id?|\n");
      for (int row = 1; row <= ROWS; row++) {
        text.append("|R-" + page + "-" + row + "|" + row + ".50|2058-03-12||\n");
      }
      Bench.write(
          project.resolve(WIKI).resolve(suite).resolve("Page" + page + ".wiki"), text.toString());
    }
  }

  /** Compiles in place, beside the schema that the build left for the runtime. */
  private static Path compile(Path project) throws IOException {
    Path classes = project.resolve("target/generated-test-sources/fixturegen");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(classes)) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("The generated fixture does not compile.");
    }
    return classes;
  }
}
