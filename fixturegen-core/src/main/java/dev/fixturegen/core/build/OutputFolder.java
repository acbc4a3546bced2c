package dev.fixturegen.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** The folder of generated files. A file is written only when its content changed. */
final class OutputFolder {
  private final Path root;
  private final Path manifest;

  OutputFolder(Path root, String executionId) {
    this.root = root;
    this.manifest = root.resolve("." + executionId + ".files");
  }

  /** Makes the files of this execution exactly these, and tells which it wrote or deleted. */
  List<Path> replaceWith(SortedMap<String, String> files) throws IOException {
    List<Path> changed = new ArrayList<>();
    for (String earlier :
        Files.exists(manifest) ? Files.readAllLines(manifest) : List.<String>of()) {
      if (!files.containsKey(earlier) && Files.deleteIfExists(root.resolve(earlier).normalize())) {
        changed.add(root.resolve(earlier));
      }
    }
    write(manifest, String.join("\n", files.keySet()));
    for (Map.Entry<String, String> file : files.entrySet()) {
      if (write(root.resolve(file.getKey()).normalize(), file.getValue())) {
        changed.add(root.resolve(file.getKey()));
      }
    }
    return changed;
  }

  private static boolean write(Path file, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    if (Files.exists(file) && Arrays.equals(Files.readAllBytes(file), bytes)) {
      return false;
    }
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.write(file, bytes);
    return true;
  }
}
