package dev.fixturegen.core.build;

import dev.fixturegen.core.wiki.WikiFiles;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of a wiki, each read once for both its checksum and its page. */
final class WikiContents {
  /** In bytes. What does not fit is read again when it is wanted. */
  private static final int MOST_HELD = 32 << 20;

  private static final int LARGEST_HELD = 256 << 10;

  private final WikiFiles files;
  private final Set<Path> unread;
  private final Map<Path, Long> checksums = new HashMap<>();
  private final Map<Path, byte[]> held = new HashMap<>();
  private final byte[] buffer = new byte[LARGEST_HELD];
  private int room = MOST_HELD;

  WikiContents(Path root) {
    files = WikiFiles.in(root);
    unread = new HashSet<>(files.pageFiles());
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

  /** Of each file and folder. */
  Map<Path, Long> checksums() {
    for (Path file : unread) {
      byte[] bytes = read(file);
      if (bytes != null && bytes.length <= room) {
        held.put(file, bytes);
        room -= bytes.length;
      }
    }
    unread.clear();
    return checksums;
  }

  /** The file's bytes, the first time that they are asked for. */
  Optional<byte[]> take(Path file) {
    return Optional.ofNullable(unread.remove(file) ? read(file) : held.remove(file));
  }

  private byte @Nullable [] read(Path file) {
    try (InputStream in = new FileInputStream(file.toString())) {
      int size = in.readNBytes(buffer, 0, buffer.length);
      if (size == buffer.length) {
        checksums.put(file, Checksums.of(file));
        return null;
      }
      byte[] bytes = Arrays.copyOf(buffer, size);
      checksums.put(file, Checksums.of(bytes));
      return bytes;
    } catch (IOException e) {
      // The reader warns of it if it matters.
      checksums.put(file, Checksums.ABSENT);
      return null;
    }
  }
}
