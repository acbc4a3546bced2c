package dev.fixturegen.core.build;

import dev.fixturegen.core.spec.SpecGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One kind of input under {@code specDirectory}.
 *
 * @param extensions in lower case, with their dot
 */
record SpecKind(String name, List<String> extensions, SpecGenerator generator) {
  /** Its files at any depth, sorted, without hidden files and the lock files of office programs. */
  List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(this::matches)
          .sorted(Comparator.comparing(file -> file.toString().replace(File.separatorChar, '/')))
          .toList();
    }
  }

  private boolean matches(Path file) {
    String fileName = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return extensions.stream().anyMatch(fileName::endsWith)
        && !fileName.startsWith("~$")
        && !fileName.startsWith(".")
        && Files.isRegularFile(file);
  }
}
