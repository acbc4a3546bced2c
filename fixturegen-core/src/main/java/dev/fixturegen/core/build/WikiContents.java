package dev.fixturegen.core.build;

import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.core.wiki.WikiFiles;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The files of a wiki, each read once for both its checksum and its page. */
final class WikiContents {
  /** In bytes. Files share blocks, since the collector would copy many small arrays one by one. */
  private static final int BLOCK = 1000 << 10;

  private static final int LEAST_ROOM = 64 << 10;

  /** What does not fit is read again when it is wanted. */
  private static final int MOST_BLOCKS = 32;

  private final WikiFiles files;

  private final Map<Path, Long> checksums = new HashMap<>();
  private final Map<Path, ByteBuffer> held = new HashMap<>();

  private ByteBuffer block = ByteBuffer.allocate(0);
  private int blocks;
  private boolean isRead;

  WikiContents(Path root) {
    files = WikiFiles.in(root);

    files.folders().forEach(folder -> checksums.put(folder, 0L));
  }

  /** How many files and folders there are. */
  int size() {
    return files.folders().size() + files.pageFiles().size();
  }

  /** Reads the files, unless that has been done. */
  void read() {
    if (!isRead) {
      for (Path file : files.pageFiles()) {
        checksums.put(file, read(file));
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
  Optional<ByteBuffer> take(Path file) {
    return Optional.ofNullable(held.remove(file));
  }

  private long read(Path file) {
    if (block.remaining() < LEAST_ROOM) {
      if (blocks++ >= MOST_BLOCKS) {
        return Checksums.of(file);
      }
      block = ByteBuffer.allocate(BLOCK);
    }
    try (InputStream in = new FileInputStream(file.toString())) {
      int start = block.position();
      int size = in.readNBytes(block.array(), start, block.remaining());
      if (size == block.remaining()) {
        return Checksums.of(file);
      }
      held.put(file, block.slice(start, size));
      block.position(start + size);
      return Checksums.of(block.array(), start, size);
    } catch (IOException e) {
      // The reader warns of it if it matters.
      return Checksums.ABSENT;
    }
  }
}
