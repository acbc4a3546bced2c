package dev.fixturegen.rows.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public test files, which live in a folder beside the checkout. */
public final class Shared {
  private Shared() {}

  /** The file or folder. Skips the calling test where it is absent. */
  public static Path path(String relative) {
    Path path = Path.of(System.getProperty("shared.directory")).resolve(relative).normalize();
    require(Files.exists(path), path + " is absent");
    return path;
  }

  /** Skips the calling test unless the condition holds, or fails it in a run that skips nothing. */
  public static void require(boolean condition, String reason) {
    if (!condition && Boolean.parseBoolean(System.getenv("FIXTUREGEN_TEST_STRICT"))) {
      throw new AssertionError(reason + ", and FIXTUREGEN_TEST_STRICT allows no skipped test");
    }
    assumeTrue(condition, reason);
  }
}
