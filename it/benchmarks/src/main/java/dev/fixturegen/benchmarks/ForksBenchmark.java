package dev.fixturegen.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The whole of {@code mvn test} for 400 pages whose application waits 100 ms, in four JVMs and in
 * one.
 */
final class ForksBenchmark implements Benchmark {
  private static final int PAGES = 400;
  private static final String PAGE =
      """
      ---
      Test
      ---
      |Insert payment|
      |reference|id?      |
      |R-%d     |$payment=|

      !|script|Application|
      |settle |$payment   |

      |Count payments|
      |count?        |
      |1             |
      """;
  private static final String APPLICATION =
      """
      public class Application {
        public void settle(int payment) throws InterruptedException {
          Thread.sleep(100);
        }
      }
      """;

  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    Path one = project(bench, "one");
    Path four = project(bench, "four");
    List<Double> alone = new ArrayList<>();
    List<Double> forked = new ArrayList<>();
    bench.prepare(one, "test", "-Dtest=PagesTest#Page1");
    bench.prepare(four, "test-compile", "-Dfixturegen.forks=4");
    for (int round = 0; round < Bench.rounds(3); round++) {
      alone.add(time(bench, one, 1));
      forked.add(time(bench, four, 4));
    }
    return List.of(
        Ratio.atMost(
            0.45,
            "400 waiting pages, 4 forks over 1",
            Bench.median(forked),
            Bench.median(alone),
            "s"));
  }

  private static double time(Bench bench, Path project, int forks) throws Exception {
    Bench.Run run = bench.maven(project, "", "test", "-Dfixturegen.forks=" + forks);
    if (!run.output().contains("Tests run: " + PAGES + ", Failures: 0, Errors: 0, Skipped: 0")) {
      throw new IllegalStateException("Not every page ran:\n" + run.output());
    }
    return run.seconds();
  }

  private static Path project(Bench bench, String name) throws Exception {
    Path project = bench.project(name, "<suites><suite>Pages</suite></suites>");
    Bench.write(project.resolve("src/main/resources/schema.sql"), PaymentProject.SCHEMA);
    Bench.write(project.resolve("src/test/java/Application.java"), APPLICATION);
    Bench.write(project.resolve("FitNesseRoot/_root.wiki"), "!define TEST_SYSTEM {slim}\n");
    Bench.write(project.resolve("FitNesseRoot/Pages.wiki"), "---\nSuite\n---\n");
    for (int page = 0; page < PAGES; page++) {
      Bench.write(
          project.resolve("FitNesseRoot/Pages/Page" + page + ".wiki"), PAGE.formatted(page));
    }
    return project;
  }
}
