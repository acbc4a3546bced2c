package dev.fixturegen.core.wiki;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes small wikis and flattens what was read from them. */
final class Wikis {
  static final String SLIM = "!define TEST_SYSTEM {slim}\n";

  private Wikis() {}

  /** Writes files given as name, text, name, text. The root says Slim unless it is among them. */
  static Path write(Path root, String... namesAndTexts) {
    try {
      Files.createDirectories(root);
      Files.writeString(root.resolve("_root.wiki"), SLIM);
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        Path file = root.resolve(namesAndTexts[i]);
        Files.createDirectories(file.getParent());
        Files.writeString(file, namesAndTexts[i + 1]);
      }
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<List<List<String>>> texts(List<WikiTable> tables) {
    return tables.stream()
        .map(t -> t.rows().stream().map(row -> row.stream().map(Cell::text).toList()).toList())
        .toList();
  }
}
