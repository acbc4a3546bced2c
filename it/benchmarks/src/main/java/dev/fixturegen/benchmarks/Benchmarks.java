package dev.fixturegen.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs the benchmarks that are named, or all. It fails if one breaks or misses its target. */
public final class Benchmarks {
  private static final String SUFFIX = "Benchmark.class";

  private Benchmarks() {}

  /** The one argument is {@code all}, or names with commas between them. */
  public static void main(String[] arguments) throws Exception {
    SortedMap<String, String> known = discover();
    List<String> names =
        arguments[0].equals("all") ? List.copyOf(known.keySet()) : List.of(arguments[0].split(","));
    if (!known.keySet().containsAll(names)) {
      System.err.println("The benchmarks are " + known.keySet() + ", not " + names + ".");
      System.exit(2);
    }
    List<String> summary = new ArrayList<>();
    boolean allMet = true;
    for (String name : names) {
      System.out.println("Running " + name);
      try {
        for (Ratio ratio : run(name, requireNonNull(known.get(name)))) {
          summary.add(ratio.toString());
          allMet &= ratio.isMet();
        }
      } catch (Exception e) {
        e.printStackTrace(System.err);
        summary.add(name + " FAILED: " + e.getMessage());
        allMet = false;
      }
    }
    System.out.printf(
        "%nJava %s, %s, %d processors%n",
        Runtime.version(),
        System.getProperty("os.name"),
        Runtime.getRuntime().availableProcessors());
    summary.forEach(System.out::println);
    System.exit(allMet ? 0 : 1);
  }

  private static List<Ratio> run(String name, String className) throws Exception {
    Path folder = Bench.module().resolve("target/work").resolve(name);
    Bench.delete(folder);
    return Class.forName(className)
        .asSubclass(Benchmark.class)
        .getDeclaredConstructor()
        .newInstance()
        .run(new Bench(Files.createDirectories(folder)));
  }

  private static SortedMap<String, String> discover() throws IOException {
    String here = Benchmarks.class.getPackageName();
    SortedMap<String, String> classes = new TreeMap<>();
    try (Stream<Path> files =
        Files.list(Bench.module().resolve("target/classes").resolve(here.replace('.', '/')))) {
      files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(file -> file.endsWith(SUFFIX) && !file.equals(SUFFIX))
          .map(file -> file.replace(SUFFIX, ""))
          .forEach(
              stem ->
                  classes.put(
                      stem.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT),
                      here + "." + stem + "Benchmark"));
    }
    return classes;
  }
}
