package dev.fixturegen.web.internal.driver;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.ProjectFolder;
import dev.fixturegen.rows.internal.Settings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds installed programs. */
final class Programs {
  private Programs() {}

  /** The file that the setting names, or else the first of the names that is on the PATH. */
  static Path find(Settings settings, String setting, List<String> names) {
    Optional<Path> named = settings.get(setting).map(ProjectFolder.get()::resolve);
    if (named.isPresent() && !isProgram(named.get())) {
      throw new FixtureException(
          "fixturegen.%s is %s, which is not a program.".formatted(setting, named.get()));
    }
    return named
        .or(() -> names.stream().flatMap(Programs::onPath).findFirst())
        .orElseThrow(
            () ->
                new FixtureException(
                    "There is no %s on the PATH. Install it, or name it in fixturegen.%s."
                        .formatted(names.get(0), setting)));
  }

  private static Stream<Path> onPath(String name) {
    return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
        .map(folder -> folder.replace("\"", ""))
        .filter(folder -> !folder.isBlank())
        .flatMap(folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe")))
        .filter(Programs::isProgram);
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
