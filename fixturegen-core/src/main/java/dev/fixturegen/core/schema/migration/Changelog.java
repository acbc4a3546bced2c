package dev.fixturegen.core.schema.migration;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.ddl.ScriptReader.Input;
import dev.fixturegen.rows.internal.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Liquibase changelog.
 *
 * @param root the folder that the paths in it start from
 */
public record Changelog(Path file, Path root) {
  private static final String BRIDGE = Changelog.class.getPackageName() + ".LiquibaseBridge";
  private static final Pattern PARTS = Pattern.compile("(?i).*\\.(xml|ya?ml|json|sql|csv)");
  private static final Pattern FORMATTED_SQL = Pattern.compile("(?i)\\s*--\\s*liquibase formatted");

  /** The changelog, whose root is the folder of resources that holds it, or else its own folder. */
  public static Changelog at(Path file, List<Path> roots) {
    return new Changelog(
        file, roots.stream().filter(file::startsWith).findFirst().orElse(file.resolveSibling("")));
  }

  /** Whether only Liquibase can read the file. */
  public static boolean needsLiquibase(Path file) {
    return file.toString().matches("(?i).*\\.(xml|ya?ml|json)");
  }

  public static boolean isFormattedSql(Path file) {
    return Files.isRegularFile(file) && FORMATTED_SQL.matcher(text(file)).lookingAt();
  }

  /** The jar of the project's Liquibase. */
  public static Optional<Path> liquibaseIn(List<Path> classpath) {
    return classpath.stream()
        .filter(jar -> String.valueOf(jar.getFileName()).startsWith("liquibase-core"))
        .findFirst();
  }

  /** Every file that it may include. Only running Liquibase would tell which it does. */
  public List<Path> parts() {
    try (Stream<Path> tree = Files.walk(root)) {
      return tree.filter(
              part ->
                  PARTS.matcher(part.toString()).matches()
                      && Files.isRegularFile(part)
                      && !root.relativize(part).startsWith("target"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BuildException("Cannot list the changelogs in " + root + ": " + e.getMessage(), e);
    }
  }

  /**
   * The statements that the project's Liquibase makes of it.
   *
   * @param settings as {@code LiquibaseBridge} takes them
   */
  public Outcome<List<Input>> statements(
      Path base,
      List<Path> classpath,
      Map<String, String> settings,
      Map<String, String> parameters) {
    Map<String, String> all = new HashMap<>(settings);
    all.put("changelog", root.relativize(file).toString().replace(File.separatorChar, '/'));
    List<Input> inputs = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    Map<Path, List<String>> lines = new HashMap<>();
    try {
      for (Map<String, String> item : run(base, classpath, all, parameters)) {
        Path part =
            Stream.of(root, base)
                .map(
                    folder ->
                        new File(
                            folder.toFile(),
                            item.getOrDefault("file", "").replaceFirst("^classpath:", "")))
                .filter(File::isFile)
                .map(File::toPath)
                .findFirst()
                .orElse(file);
        String id = item.getOrDefault("id", "");
        int line = lineOf(id, lines.computeIfAbsent(part, read -> text(read).lines().toList()));
        if (item.containsKey("sql")) {
          inputs.add(
              new Input(part, line, item.get("sql"), Boolean.parseBoolean(item.get("guarded"))));
        } else {
          diagnostics.add(
              Diagnostic.warning(
                  new Position(part, line, 1),
                  "A change of the change set %s is left out: %s. If fixtures depend on it, read the schema from the database or a snapshot."
                      .formatted(id, item.get("problem"))));
        }
      }
    } catch (LinkageError e) {
      diagnostics.add(
          Diagnostic.error(
              Position.startOf(file),
              "Cannot run this version of Liquibase: %s. Use 4.20 or later, or read the schema from the database."
                  .formatted(ProjectLoader.rootCause(e))));
    } catch (Exception e) {
      diagnostics.add(
          Diagnostic.error(
              Position.startOf(file),
              "Liquibase cannot read this changelog: " + ProjectLoader.rootCause(e) + "."));
    }
    return new Outcome<>(inputs, diagnostics);
  }

  /** Files are not sought among the project's own classes, where copies from the last build lie. */
  private List<Map<String, String>> run(
      Path base, List<Path> classpath, Map<String, String> settings, Map<String, String> parameters)
      throws Exception {
    Path own = Path.of(Changelog.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    settings.put(
        "resources",
        Stream.concat(
                Stream.of(root),
                classpath.stream()
                    .filter(
                        entry ->
                            !entry.equals(root)
                                && !(entry.startsWith(base) && Files.isDirectory(entry))))
            .map(Path::toString)
            .collect(joining(File.pathSeparator)));
    List<Path> entries = Stream.concat(classpath.stream(), Stream.of(own)).toList();
    // With no database Liquibase keeps its history in a file, by default in the working folder.
    Path history = Files.createTempDirectory("fixturegen").resolve("history.csv");
    settings.put("history", history.toString());
    Logger log = Logger.getLogger("liquibase");
    Level level = log.getLevel();
    log.setLevel(Level.OFF);
    try (URLClassLoader loader = ProjectLoader.loader(entries)) {
      return ProjectLoader.within(loader, () -> bridge(loader).apply(settings, parameters));
    } finally {
      log.setLevel(level);
      Files.deleteIfExists(history);
      Files.deleteIfExists(history.resolveSibling(""));
    }
  }

  @SuppressWarnings(
      "unchecked") // To name the class would load it beside the wrong Liquibase, or none.
  private static BiFunction<Map<String, String>, Map<String, String>, List<Map<String, String>>>
      bridge(ClassLoader loader) throws ReflectiveOperationException {
    return (BiFunction<Map<String, String>, Map<String, String>, List<Map<String, String>>>)
        loader.loadClass(BRIDGE).getDeclaredConstructor().newInstance();
  }

  private static int lineOf(String id, List<String> lines) {
    Pattern start =
        Pattern.compile("(?i)(\\bid\\W{1,5}|changeset\\s.*:)" + Pattern.quote(id) + "(?![\\w-])");
    return IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains(id) && start.matcher(lines.get(i)).find())
            .findFirst()
            .orElse(0)
        + 1;
  }

  private static String text(Path file) {
    try {
      return TextFiles.decodeScript(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new BuildException("Cannot read " + file + ": " + e, e);
    }
  }
}
