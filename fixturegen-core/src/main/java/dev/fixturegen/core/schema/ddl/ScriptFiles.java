package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.diagnostic.BuildException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the scripts in files and folders, in the order in which a migration tool runs them. */
public final class ScriptFiles {
  private static final Pattern VERSIONED =
      Pattern.compile("([VB])(\\d+(?:[._]\\d+)*)(?:__.*|\\.\\w+)");
  private static final Pattern SCRIPT = Pattern.compile("(?i)[^.].*\\.(?:sql|ddl|tsql|pgsql|psql)");

  /** Undo migrations, and callbacks for commands other than migrate. */
  private static final Pattern NEVER_APPLIED =
      Pattern.compile(
          "U\\d[\\d._]*__.*|(?i:(?:.*[._])?down\\.sql)|(?:before|after)(?:Each)?(?:Clean|Undo|Repair|Info|Validate|MigrateError).*");

  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private ScriptFiles() {}

  /** The scripts. Folders of Flyway migrations that share no version are merged, as Flyway does. */
  public static List<Path> in(List<Path> locations) {
    List<Path> files = locations.stream().flatMap(l -> expand(l).stream()).distinct().toList();
    boolean merge =
        locations.stream().allMatch(Files::isDirectory)
            && files.stream().noneMatch(file -> stage(file) == Stage.OTHER)
            && duplicate(files).isEmpty();
    return merge ? files.stream().sorted(order()).toList() : files;
  }

  /**
   * The scripts with these migrations of another language among them, each where its version
   * belongs.
   */
  public static List<Path> with(List<Path> scripts, List<Path> others) {
    List<Path> all = new ArrayList<>(scripts);
    for (Path other : others.stream().sorted(order()).toList()) {
      all.add(
          (int) all.stream().takeWhile(script -> order().compare(script, other) < 0).count(),
          other);
    }
    return fromLastBaseline(all);
  }

  /** Whether Flyway takes a class or script of this name for a migration. */
  public static boolean isMigration(Path file) {
    return stage(file) == Stage.VERSIONED || stage(file) == Stage.REPEATABLE;
  }

  private enum Stage {
    BEFORE,
    VERSIONED,
    REPEATABLE,
    OTHER
  }

  private static List<Path> expand(Path location) {
    if (Files.isRegularFile(location)) {
      return List.of(location);
    }
    if (!Files.isDirectory(location)) {
      throw new BuildException(
          "The schema script " + location + " does not exist. Correct <schemaScripts>.");
    }
    try (Stream<Path> tree = Files.walk(location, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files = tree.filter(ScriptFiles::isScript).sorted(order()).toList();
      duplicate(files)
          .ifPresent(
              message -> {
                throw new BuildException(message);
              });
      return fromLastBaseline(files);
    } catch (IOException | UncheckedIOException e) {
      throw new BuildException("Cannot list the scripts in " + location + ": " + e.getMessage(), e);
    }
  }

  private static boolean isScript(Path file) {
    return SCRIPT.matcher(name(file)).matches()
        && !NEVER_APPLIED.matcher(name(file)).matches()
        && Files.isRegularFile(file);
  }

  private static Comparator<Path> order() {
    return Comparator.comparing(ScriptFiles::stage)
        .thenComparing(ScriptFiles::version)
        .thenComparing(
            file -> stage(file) == Stage.REPEATABLE ? name(file) : natural(file.toString()))
        .thenComparing(Comparator.naturalOrder());
  }

  private static Stage stage(Path file) {
    if (!version(file).isEmpty()) {
      return Stage.VERSIONED;
    }
    return name(file).startsWith("beforeMigrate")
        ? Stage.BEFORE
        : name(file).startsWith("R__") ? Stage.REPEATABLE : Stage.OTHER;
  }

  /** The version as text that sorts as its numbers do; empty for a file with none. */
  private static String version(Path file) {
    Matcher versioned = VERSIONED.matcher(name(file));
    return versioned.matches()
        ? natural(versioned.group(2).replace('_', '.').replaceFirst("(\\.0+)+$", ""))
        : "";
  }

  /** Text that sorts without regard to case, and 2 before 10. */
  private static String natural(String text) {
    return DIGITS
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(
            number -> "0".repeat(Math.max(0, 24 - number.group().length())) + number.group());
  }

  /** A baseline migration stands for all the versions up to its own. */
  private static List<Path> fromLastBaseline(List<Path> files) {
    Optional<Path> baseline =
        files.stream().filter(ScriptFiles::isBaseline).reduce((first, second) -> second);
    return baseline
        .map(
            last ->
                files.stream()
                    .filter(
                        f ->
                            f.equals(last)
                                || version(f).isEmpty()
                                || version(f).compareTo(version(last)) > 0)
                    .toList())
        .orElse(files);
  }

  private static boolean isBaseline(Path file) {
    return !version(file).isEmpty() && name(file).startsWith("B");
  }

  private static Optional<String> duplicate(List<Path> files) {
    Map<String, Path> byVersion = new HashMap<>();
    for (Path file : files) {
      Path other =
          version(file).isEmpty() || isBaseline(file) ? null : byVersion.put(version(file), file);
      if (other != null) {
        return Optional.of(
            "%s and %s have the same version. Renumber one, or name the folder that applies in <schemaScripts>."
                .formatted(other, file));
      }
    }
    return Optional.empty();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
