package dev.fixturegen.core.wiki;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a wiki takes from outside its folder. A caller that caches results learns here what else
 * they depend on.
 */
public interface Surroundings {
  /** The environment, then the system properties, as in FitNesse. */
  Surroundings SYSTEM =
      name ->
          Optional.ofNullable(System.getenv(name))
              .or(() -> Optional.ofNullable(System.getProperty(name)));

  /** The value of a variable that no page defines. */
  Optional<String> variable(String name);

  /** Told of each file or folder outside the wiki that is read, or would be if it existed. */
  default void consulted(Path path) {}

  /** The bytes of a page's file, if the caller has read them already. */
  default Optional<ByteBuffer> bytesOf(Path file) {
    return Optional.empty();
  }
}
