package dev.fixturegen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** What a benchmark works with: an empty folder, Maven, and fresh JVMs. */
final class Bench {
  /** A process that ended well. */
  record Run(double seconds, String output) {}

  private final Path folder;

  Bench(Path folder) {
    this.folder = folder;
  }

  Path folder() {
    return folder;
  }

  /**
   * Writes a project that runs the generate goal, and fetches what Maven needs to build it offline.
   *
   * @param configuration the content of the plugin's configuration element
   */
  Path project(String name, String configuration) throws IOException, InterruptedException {
    Path project = folder.resolve(name);
    write(
        project.resolve("pom.xml"),
        Files.readString(module().resolve("project.xml"))
            .replace("@version@", property("version"))
            .replace("@configuration@", configuration));
    prepare(project, "generate-test-sources", "-Dfixturegen.skip");
    return project;
  }

  /** Runs Maven untimed and online, to fetch what the same goals need offline. */
  void prepare(Path project, String... arguments) throws IOException, InterruptedException {
    run(mavenCommand(project, arguments));
  }

  /** Runs Maven offline, with the plugin of this checkout and these {@code MAVEN_OPTS}. */
  Run maven(Path project, String jvmOptions, String... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder maven = commandFor(project, jvmOptions, arguments);
    maven.command().add("-o");
    return run(maven);
  }

  /** As {@link #maven}, but online, for a caller that starts and stops the process itself. */
  ProcessBuilder mavenCommand(Path project, String... arguments) throws IOException {
    return commandFor(project, "", arguments);
  }

  /** Runs a class of the benchmarks' classpath in a fresh JVM. */
  Run java(List<String> jvmOptions, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    return run(javaCommand(jvmOptions, main, arguments));
  }

  /** As {@link #java}, for a caller that starts and stops the process itself. */
  ProcessBuilder javaCommand(List<String> jvmOptions, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  /** How often to repeat a measurement: as asked with {@code -Drounds}, or else as usual. */
  static int rounds(int usual) {
    return Integer.getInteger("benchmarks.rounds", usual);
  }

  static double seconds(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(List<Double> figures) {
    List<Double> sorted = figures.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  static void write(Path file, String text) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.writeString(file, text);
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** The folder of the benchmarks' own pom. */
  static Path module() {
    return Path.of(property("module"));
  }

  private ProcessBuilder commandFor(Path project, String jvmOptions, String... arguments)
      throws IOException {
    Path settings = folder.resolve("settings.xml");
    write(
        settings,
        Files.readString(module().resolveSibling("settings.xml"))
            .replace("@localRepositoryUrl@", Path.of(property("repository")).toUri().toString()));
    // Maven would otherwise climb to this checkout's .mvn and take its options.
    Files.createDirectories(project.resolve(".mvn"));
    String script = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    List<String> command = new ArrayList<>();
    command.add(Path.of(property("maven"), "bin", script).toString());
    command.addAll(List.of("-B", "-ntp", "-gs", settings.toString()));
    command.add("-Dmaven.repo.local=" + module().resolve("target/repository"));
    command.addAll(List.of(arguments));
    ProcessBuilder maven = new ProcessBuilder(command).directory(project.toFile());
    maven.environment().put("MAVEN_OPTS", jvmOptions);
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return maven;
  }

  private Run run(ProcessBuilder command) throws IOException, InterruptedException {
    Path log = folder.resolve("last.log");
    long start = System.nanoTime();
    int status = command.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IllegalStateException("A process ended with status " + status + ". See " + log);
    }
    return new Run(seconds, new String(Files.readAllBytes(log), UTF_8));
  }

  private static String property(String name) {
    return requireNonNull(
        System.getProperty("benchmarks." + name),
        "Run the benchmarks with mvn -Pbenchmarks verify");
  }
}
