package dev.fixturegen.core.build;

import dev.fixturegen.core.wiki.WikiFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files of a wiki, read once: for their checksums, and then for the pages that they hold. */
final class WikiContents {
  /** In bytes. What does not fit is read again when it is wanted. */
  private static final int MOST_HELD = 32 << 20;

  private static final int LARGEST_HELD = 1 << 20;

  private final Map<Path, Long> checksums = new HashMap<>();
  private final Map<Path, byte[]> held = new HashMap<>();
  private int room = MOST_HELD;

  /** Reads these files and folders, which are those of {@link WikiFiles#in}. */
  WikiContents(List<Path> paths) {
    for (Path path : paths) {
      checksums.put(path, WikiFiles.isPageFile(path) ? read(path) : 0);
    }
  }

  /** Of each file and folder. */
  Map<Path, Long> checksums() {
    return checksums;
  }

  /** Gives up the file's bytes, if they are held. */
  Optional<byte[]> take(Path file) {
    return Optional.ofNullable(held.remove(file));
  }

  private long read(Path file) {
    try (RandomAccessFile in = new RandomAccessFile(file.toString(), "r")) {
      long size = in.length();
      if (size > Math.min(room, LARGEST_HELD)) {
        return Checksums.of(file);
      }
      byte[] bytes = new byte[(int) size];
      in.readFully(bytes);
      held.put(file, bytes);
      room -= bytes.length;
      return Checksums.of(bytes);
    } catch (IOException e) {
      // The reader warns of it if it matters.
      return Checksums.ABSENT;
    }
  }
}
