package dev.fixturegen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.db.internal.suite.SuiteRun;
import dev.fixturegen.rows.testing.ScratchDatabase;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A project with a table of payments on PostgreSQL, whose suites each run in a fresh JVM. */
final class PaymentProject {
  static final String GENERATED = "com.acme.fixture.PaymentInsertFixture";

  private static final String WIKI = "FitNesseRoot";
  static final String SCHEMA =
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

  private final Bench bench;
  private final Path project;
  private final Map<String, Integer> rowsOfSuites = new HashMap<>();

  PaymentProject(Bench bench) throws IOException, InterruptedException {
    this.bench = bench;
    this.project = bench.project("payments", "");
    Bench.write(project.resolve("src/main/resources/schema.sql"), SCHEMA);
    Bench.write(project.resolve(WIKI + "/_root.wiki"), "!define TEST_SYSTEM {slim}\n");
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

  /** Adds a suite whose pages each hold one table. */
  void addSuite(String suite, String fixture, int pages, int rows) throws IOException {
    rowsOfSuites.put(suite, pages * rows);
    Bench.write(project.resolve(WIKI).resolve(suite + ".wiki"), "---\nSuite\n---\n");
    for (int page = 0; page < pages; page++) {
      StringBuilder text =
          new StringBuilder("---\nTest\n---\n!|" + fixture + "|\n|reference|amount|paid on|id?|\n");
      for (int row = 1; row <= rows; row++) {
        text.append("|R-" + page + "-" + row + "|" + row + ".50|2058-03-12||\n");
      }
      Bench.write(
          project.resolve(WIKI).resolve(suite).resolve("Page" + page + ".wiki"), text.toString());
    }
  }

  /** Generates, and compiles in place, beside the schema that the build left for the runtime. */
  void build() throws IOException, InterruptedException {
    bench.maven(project, "", "generate-test-sources");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes().toString()));
    try (Stream<Path> files = Files.walk(classes())) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("The generated fixture does not compile.");
    }
  }

  /** The seconds from FitNesse's start to the end of the suite's last page. */
  double time(ScratchDatabase database, String suite) throws Exception {
    database.run("TRUNCATE payment, merchant RESTART IDENTITY");
    ProcessBuilder java = bench.javaCommand(List.of(), PaymentProject.class, suite);
    int classpath = java.command().indexOf("-cp") + 1;
    java.command().set(classpath, classes() + File.pathSeparator + java.command().get(classpath));
    java.environment().put("FIXTUREGEN_JDBC_URL", database.url());
    Process process = java.directory(project.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    List<String> state =
        database.rows("SELECT last_value, (SELECT COUNT(*) FROM payment) FROM payment_id_seq");
    if (process.waitFor() != 0 || !state.equals(List.of(rowsOfSuites.get(suite) + "|0"))) {
      throw new IllegalStateException(suite + " did not insert and remove its rows. " + output);
    }
    double seconds = Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
    System.out.printf(Locale.ROOT, "  %s: %.2f s%n", suite, seconds);
    return seconds;
  }

  private Path classes() {
    return project.resolve("target/generated-test-sources/fixturegen");
  }
}
