package dev.fixturegen.core.build;

import dev.fixturegen.core.build.BuildState.Made;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Finds classes whose files would be one and the same on Windows and macOS. */
final class CaseClashes {
  private CaseClashes() {}

  /**
   * An error where the file system cannot keep them apart, and elsewhere a warning.
   *
   * @param classes by their simple names
   * @param folder an existing one, by which to try the file system
   */
  static List<Diagnostic> among(
      Map<String, Made> classes, Function<String, Position> firstUse, Path folder) {
    Map<String, String> names = new HashMap<>();
    List<Diagnostic> clashes = new ArrayList<>();
    new TreeMap<>(classes)
        .forEach(
            (name, made) -> {
              for (Path file : made.files()) {
                String other = names.putIfAbsent(file.toString().toLowerCase(Locale.ROOT), name);
                if (other != null && !other.equals(name)) {
                  clashes.add(
                      new Diagnostic(
                          ignoresCase(folder)
                              ? Diagnostic.Severity.ERROR
                              : Diagnostic.Severity.WARNING,
                          firstUse.apply(name),
                          "The class %s differs only in case from %s of %s, so Windows and macOS cannot keep both. Spell the two tables alike."
                              .formatted(name, other, firstUse.apply(other))));
                }
              }
            });
    return clashes;
  }

  private static boolean ignoresCase(Path folder) {
    String name = folder.toString();
    return Files.exists(Path.of(name.toUpperCase(Locale.ROOT)))
        && Files.exists(Path.of(name.toLowerCase(Locale.ROOT)));
  }
}
