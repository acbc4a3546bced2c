package dev.fixturegen.core.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The lists of the files that each execution wrote, which are the only ones that we ever delete. A
 * line holds the file's path on the test classpath, if any, a tab, and its path from the build
 * folder, so that a copy of the project never deletes in the original.
 */
record Manifests(Folders folders) {
  private static final String SUFFIX = ".files";

  /** By execution, the classpath entry of each file. */
  Map<String, Map<Path, String>> read() throws IOException {
    Map<String, Map<Path, String>> all = new HashMap<>();
    String[] names = folders.bookkeeping().toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (name.endsWith(SUFFIX)) {
        all.put(
            name.substring(0, name.length() - SUFFIX.length()),
            read(folders.bookkeeping().resolve(name)));
      }
    }
    return all;
  }

  void write(String execution, Map<Path, String> entries) throws IOException {
    StringBuilder lines = new StringBuilder();
    new TreeMap<>(entries)
        .forEach(
            (file, entry) -> lines.append(entry).append('\t').append(relative(file)).append('\n'));
    Path draft = Files.createDirectories(folders.bookkeeping()).resolve(execution + ".draft");
    Files.move(Files.writeString(draft, lines), fileOf(execution), StandardCopyOption.ATOMIC_MOVE);
  }

  void delete(String execution) throws IOException {
    Files.delete(fileOf(execution));
  }

  private Map<Path, String> read(Path manifest) throws IOException {
    Map<Path, String> entries = new HashMap<>();
    for (String line : Files.readAllLines(manifest)) {
      int tab = line.indexOf('\t');
      if (tab >= 0) {
        entries.put(
            folders.build().resolve(line.substring(tab + 1)).normalize(), line.substring(0, tab));
      }
    }
    return entries;
  }

  /** On another drive there is no relative path. */
  private Path relative(Path file) {
    return Objects.equals(file.getRoot(), folders.build().getRoot())
        ? folders.build().relativize(file)
        : file;
  }

  private Path fileOf(String execution) {
    return folders.bookkeeping().resolve(execution + SUFFIX);
  }
}
