package dev.fixturegen.core.file;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Replaces a file so that a reader, or a build that is killed, sees all of it or none. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Keeps the file's permissions and, where it is a link, the link. */
  public static void write(Path file, byte[] content) throws IOException {
    boolean exists = Files.exists(file);
    Path real = exists ? file.toRealPath() : file.toAbsolutePath();
    Files.createDirectories(requireNonNull(real.getParent()));
    Path draft = real.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      if (exists) {
        Files.copy(real, draft, StandardCopyOption.COPY_ATTRIBUTES);
      }
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        out.write(content);
        out.getFD().sync();
      }
      Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
