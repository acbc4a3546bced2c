package dev.fixturegen.db.internal.file;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.FixtureException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/** Puts files in place so that it can be undone. */
public final class OutputFiles {
  private OutputFiles() {}

  /**
   * Writes the file in one step, since an application may be polling its folder.
   *
   * @return what removes it again, or restores the file that it replaced
   */
  public static Runnable write(Path file, byte[] content) {
    try {
      byte[] replaced = Files.exists(file) ? Files.readAllBytes(file) : null;
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      Files.createDirectories(folder);
      Path part = Files.write(folder.resolve("." + file.getFileName() + ".part"), content);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      return () -> restore(file, replaced);
    } catch (IOException e) {
      throw new FixtureException("Cannot write " + file + ": " + e, e);
    }
  }

  private static void restore(Path file, byte @Nullable [] content) {
    try {
      if (content == null) {
        Files.deleteIfExists(file);
      } else {
        Files.write(file, content);
      }
    } catch (IOException e) {
      throw new FixtureException("Cannot clean up " + file + ": " + e, e);
    }
  }
}
