package dev.fixturegen.core.sample.copy;

import dev.fixturegen.core.diagnostic.BuildException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/**
 * Any number of fingerprints, each with its owner, in a fixed amount of memory. A Bloom filter
 * rules out most that are absent, and a temporary file settles the rest. The file holds no value,
 * and the salt without which its fingerprints mean nothing is never stored.
 */
final class Fingerprints implements Closeable {
  private static final int WORD_BITS = 21;
  private static final int ENTRY = Long.BYTES + Integer.BYTES;

  private final long[] filter = new long[1 << WORD_BITS];
  private final ByteBuffer buffer = ByteBuffer.allocate(ENTRY * 8192);
  private final FileChannel file;

  /** Takes a fingerprint and its owner. */
  interface Visitor {
    void visit(long print, int owner);
  }

  Fingerprints() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("fixturegen", ".prints"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  void add(long print, int owner) {
    filter[word(print)] |= bits(print);
    buffer.putLong(print).putInt(owner);
    if (!buffer.hasRemaining()) {
      flush();
    }
  }

  /** False only for a fingerprint that was never added. */
  boolean mayHold(long print) {
    return (filter[word(print)] & bits(print)) == bits(print);
  }

  void forEach(Visitor visitor) throws IOException {
    flush();
    file.position(0);
    while (file.read(buffer) > 0) {
      for (buffer.flip(); buffer.remaining() >= ENTRY; ) {
        visitor.visit(buffer.getLong(), buffer.getInt());
      }
      buffer.compact();
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void flush() {
    try {
      for (buffer.flip(); buffer.hasRemaining(); ) {
        file.write(buffer);
      }
      buffer.clear();
    } catch (IOException e) {
      throw new BuildException(
          "Cannot write to the folder for temporary files: " + e.getMessage(), e);
    }
  }

  private static int word(long print) {
    return (int) (print >>> (Long.SIZE - WORD_BITS));
  }

  /** A shift of a long uses only the low six bits of its distance. */
  private static long bits(long print) {
    return (1L << print) | (1L << (print >>> 6)) | (1L << (print >>> 12)) | (1L << (print >>> 18));
  }
}
