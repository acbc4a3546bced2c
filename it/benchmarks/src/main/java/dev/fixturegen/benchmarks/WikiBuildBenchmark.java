package dev.fixturegen.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The generate goal on large wikis. Our time is that of the Maven build less that of the same build
 * with the goal skipped. The peer's is taken inside its JVM, so neither counts a JVM's start.
 */
final class WikiBuildBenchmark implements Benchmark {
  private static final String GOAL = "generate-test-sources";
  private static final String SMALL_HEAP = "-Xmx512m";

  private final Map<String, List<Double>> times = new HashMap<>();

  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    Path small = bench.project("pages-1000", "");
    SyntheticWiki.write(small, 1_000);
    for (int round = 0; round < Bench.rounds(7); round++) {
      Bench.delete(small.resolve("target"));
      note("cold", build(bench, small, "", "Generated"));
      note("skipped", build(bench, small, "", "Skipped", "-Dfixturegen.skip"));
      note("unchanged", build(bench, small, "", "Nothing has changed"));
      note("edited", edited(bench, small));
      build(bench, small, "", "Generated");
      Path extra = SyntheticWiki.file(small, 500).resolveSibling("Extra.wiki");
      Files.writeString(extra, SyntheticWiki.page(1_000));
      note("added", build(bench, small, "", "added or removed"));
      Files.delete(extra);
      note("removed", build(bench, small, "", "added or removed"));
      note("peer", peer(bench, small, 1_000, List.of()));
    }
    Path large = bench.project("pages-10000", "");
    SyntheticWiki.write(large, 10_000);
    for (int round = 0; round < Bench.rounds(7); round++) {
      Bench.delete(large.resolve("target"));
      note("large", build(bench, large, SMALL_HEAP, "Generated"));
      note("large skipped", build(bench, large, SMALL_HEAP, "Skipped", "-Dfixturegen.skip"));
      note("large peer", peer(bench, large, 10_000, List.of(SMALL_HEAP)));
    }
    double cold = time("cold") - time("skipped");
    return List.of(
        Ratio.atMost(0.5, "1,000 pages, cold, over FitNesse", cold, time("peer"), "s"),
        Ratio.atMost(
            0.25,
            "10,000 pages, cold, 512 MB, over FitNesse",
            time("large") - time("large skipped"),
            time("large peer"),
            "s"),
        Ratio.atMost(
            1.15,
            "1,000 pages, no change, over a skipped build",
            time("unchanged"),
            time("skipped"),
            "s"),
        Ratio.atMost(
            0.5, "1,000 pages, one edited, over cold", time("edited") - time("skipped"), cold, "s"),
        Ratio.atMost(
            0.3, "1,000 pages, one added, over cold", time("added") - time("skipped"), cold, "s"),
        Ratio.atMost(
            0.3,
            "1,000 pages, one removed, over cold",
            time("removed") - time("skipped"),
            cold,
            "s"));
  }

  /** Gives one table a column that no page has, so that exactly one class must change. */
  private static double edited(Bench bench, Path project) throws Exception {
    Path page = SyntheticWiki.file(project, 500);
    String text = Files.readString(page);
    Map<Path, FileTime> before = generated(project);
    Files.writeString(page, text.replaceFirst("\\|title\\|", "|remark|"));
    double seconds = build(bench, project, "", "Generated");
    Files.writeString(page, text);
    Map<Path, FileTime> rewritten = generated(project);
    rewritten.entrySet().removeAll(before.entrySet());
    if (rewritten.size() != 1) {
      throw new IllegalStateException("One file should be rewritten, not " + rewritten.keySet());
    }
    return seconds;
  }

  private static Map<Path, FileTime> generated(Path project) throws IOException {
    Map<Path, FileTime> files = new HashMap<>();
    try (Stream<Path> all = Files.walk(project.resolve("target/generated-test-sources"))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(file, Files.getLastModifiedTime(file));
      }
    }
    return files;
  }

  private static double build(
      Bench bench, Path project, String heap, String expected, String... options) throws Exception {
    Bench.Run run =
        bench.maven(
            project,
            heap,
            Stream.concat(Stream.of(GOAL), Stream.of(options)).toArray(String[]::new));
    if (!run.output().contains(expected)) {
      throw new IllegalStateException("The build did not say '" + expected + "':\n" + run.output());
    }
    return run.seconds();
  }

  private static double peer(Bench bench, Path project, int pages, List<String> heap)
      throws Exception {
    String output =
        bench
            .java(heap, FitNessePeer.class, project.resolve(SyntheticWiki.ROOT).toString())
            .output();
    if (!output.startsWith(pages + " ")) {
      throw new IllegalStateException("FitNesse did not render " + pages + " pages: " + output);
    }
    return Double.parseDouble(output.substring(output.indexOf(' ')));
  }

  private void note(String what, double seconds) {
    times.computeIfAbsent(what, key -> new ArrayList<>()).add(seconds);
  }

  private double time(String what) {
    return Bench.median(requireNonNull(times.get(what)));
  }
}
