package dev.fixturegen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import fitnesseMain.FitNesseMain;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * From pressing Test to the end of the result: in the wiki goal with 200 tables, and in a stock
 * FitNesse server with a hand-written fixture. Both insert five rows into PostgreSQL and remove
 * them.
 */
final class WikiTestBenchmark implements Benchmark {
  private static final Pattern ADDRESS = Pattern.compile("The wiki is at (http://[\\d.:]+/)");

  /** A tester reads one result before asking for the next. */
  private static final Duration READING = Duration.ofSeconds(5);

  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    List<Double> ours = new ArrayList<>();
    List<Double> stock = new ArrayList<>();
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      String schema =
          PaymentProject.SCHEMA
              + IntStream.range(2, 200).mapToObj(WikiTestBenchmark::otherTable).collect(joining());
      database.run(schema);
      Path project = bench.project("generated", "");
      Bench.write(project.resolve("src/main/resources/schema.sql"), schema);
      String driver =
          Class.forName("org.postgresql.Driver")
              .getProtectionDomain()
              .getCodeSource()
              .getLocation()
              .getPath();
      writeWiki(project, PaymentProject.GENERATED, "!path " + driver + "\n");
      writeWiki(
          bench.folder(),
          HandWrittenPayments.class.getName(),
          "!path " + driver + "\n!path " + Bench.module().resolve("target/classes") + "\n");

      int port = freePort();
      List<Process> servers = new ArrayList<>();
      try {
        Path log = bench.folder().resolve("wiki.log");
        servers.add(
            start(
                bench.mavenCommand(project, "fixturegen:wiki", "-Dfixturegen.port=0"),
                database,
                log));
        String wiki = await(log, ADDRESS).group(1);
        log = bench.folder().resolve("stock.log");
        servers.add(start(stockServer(bench, port), database, log));
        await(log, Pattern.compile("Starting FitNesse on port"));
        for (int round = -1; round < Bench.rounds(9); round++) {
          ours.add(press(wiki));
          stock.add(press("http://127.0.0.1:" + port + "/"));
        }
      } finally {
        servers.forEach(
            server -> {
              server.descendants().forEach(ProcessHandle::destroy);
              server.destroy();
            });
      }
    }
    return List.of(
        Ratio.atMost(
            1.5,
            "Test in the wiki goal, over stock FitNesse",
            Bench.median(ours.subList(1, ours.size())),
            Bench.median(stock.subList(1, stock.size())),
            "s"));
  }

  /** FitNesse with its own libraries, and so without fixturegen's plugin. */
  private static ProcessBuilder stockServer(Bench bench, int port) {
    ProcessBuilder java =
        bench.javaCommand(List.of(), FitNesseMain.class, "-lh", "-o", "-p", String.valueOf(port));
    int classpath = java.command().indexOf("-cp") + 1;
    java.command()
        .set(
            classpath,
            Stream.of(java.command().get(classpath).split(File.pathSeparator))
                .filter(
                    entry ->
                        entry.endsWith(".jar")
                            && !new File(entry).getName().startsWith("fixturegen-"))
                .collect(joining(File.pathSeparator)));
    return java;
  }

  private static double press(String wiki) throws Exception {
    Thread.sleep(READING.toMillis());
    long start = System.nanoTime();
    try (InputStream in = URI.create(wiki + "Payments?test").toURL().openStream()) {
      String result = new String(in.readAllBytes(), UTF_8);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (!result.contains("5 right, 0 wrong, 0 ignored, 0 exceptions")) {
        throw new IllegalStateException("The page did not pass at " + wiki + ":\n" + result);
      }
      System.out.printf(Locale.ROOT, "  %s: %.2f s%n", wiki, seconds);
      return seconds;
    }
  }

  private static Process start(ProcessBuilder server, ScratchDatabase database, Path log)
      throws IOException {
    server.environment().put("FIXTUREGEN_JDBC_URL", database.url());
    return server.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  private static Matcher await(Path log, Pattern line) throws Exception {
    for (int second = 0; second < 180; second++) {
      Matcher found = line.matcher(Files.readString(log));
      if (found.find()) {
        return found;
      }
      Thread.sleep(1_000);
    }
    throw new IllegalStateException("A server did not start. See " + log);
  }

  private static void writeWiki(Path project, String fixture, String paths) throws IOException {
    Bench.write(project.resolve("FitNesseRoot/_root.wiki"), "!define TEST_SYSTEM {slim}\n" + paths);
    Bench.write(
        project.resolve("FitNesseRoot/Payments.wiki"),
        "---\nTest\n---\n!|"
            + fixture
            + "|\n|reference|amount|paid on|id?|\n"
            + IntStream.range(0, 5)
                .mapToObj(row -> "|R-" + row + "|1.50|2058-03-12|>0|\n")
                .collect(joining()));
  }

  private static String otherTable(int number) {
    return "CREATE TABLE other_%d (id serial PRIMARY KEY, code varchar(20) NOT NULL UNIQUE, title text, amount numeric(12, 2) CHECK (amount > 0), booked_on date);\n"
        .formatted(number);
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
