package dev.fixturegen.core.build;

import dev.fixturegen.core.wiki.WikiFiles;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files of a wiki, each read once for both its checksum and its page. */
final class WikiContents {
  /** In bytes. What does not fit is read again when it is wanted. */
  private static final int MOST_HELD = 32 << 20;

  private static final int LARGEST_HELD = 256 << 10;

  private final WikiFiles files;

  private final Map<Path, Long> checksums = new HashMap<>();
  private final Map<Path, byte[]> held = new HashMap<>();

  private int room = MOST_HELD;
  private boolean isRead;

  WikiContents(Path root) {
    files = WikiFiles.in(root);

    files.folders().forEach(folder -> checksums.put(folder, 0L));
  }

  /** How many files and folders there are. */
  int size() {
    return files.folders().size() + files.pageFiles().size();
  }

  /** Whether these are the wiki's files and folders. */
  boolean consistsOf(Set<Path> paths) {
    return paths.size() == size()
        && paths.containsAll(files.folders())
        && paths.containsAll(files.pageFiles());
  }

  /** Reads the files, unless that has been done. */
  void read() {
    if (!isRead) {
      byte[] buffer = new byte[LARGEST_HELD];
      for (Path file : files.pageFiles()) {
        checksums.put(file, read(file, buffer));
      }
      isRead = true;
    }
  }

  /** Of each file and folder. */
  Map<Path, Long> checksums() {
    read();
    return checksums;
  }

  /** Gives up the file's bytes, if they are held. */
  Optional<byte[]> take(Path file) {
    return Optional.ofNullable(held.remove(file));
  }

  private long read(Path file, byte[] buffer) {
    try (InputStream in = new FileInputStream(file.toString())) {
      int size = in.readNBytes(buffer, 0, buffer.length);
      if (size == buffer.length) {
        return Checksums.of(file);
      }
      byte[] bytes = Arrays.copyOf(buffer, size);
      if (size <= room) {
        held.put(file, bytes);
        room -= size;
      }
      return Checksums.of(bytes);
    } catch (IOException e) {
      // The reader warns of it if it matters.
      return Checksums.ABSENT;
    }
  }
}
