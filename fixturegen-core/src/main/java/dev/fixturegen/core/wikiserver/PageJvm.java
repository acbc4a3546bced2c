package dev.fixturegen.core.wikiserver;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The JVM in which the server's pages run.
 *
 * @param java the program, beside which its JDK has the compiler
 * @param properties its system properties, with no secret among them
 * @param libraries what it needs beyond the project's test classpath
 */
public record PageJvm(Path java, Map<String, String> properties, List<Path> libraries) {
  /** One of the running JDK, with these properties. */
  public static PageJvm with(Map<String, String> properties) {
    return new PageJvm(
        Path.of(System.getProperty("java.home"), "bin", "java"), properties, List.of());
  }

  /** Its own compiler, unless it is of the running JDK. An older one could not read its classes. */
  Optional<Path> otherCompiler() {
    Path javac = java.resolveSibling(String.valueOf(java.getFileName()).replace("java", "javac"));
    return Optional.of(javac)
        .filter(other -> !other.startsWith(System.getProperty("java.home")) && Files.exists(other));
  }

  /**
   * Writes arguments for an {@code @file}, where neither blanks nor FitNesse's own marks can harm
   * them.
   */
  static Path writeArguments(Path file, List<String> arguments) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    List<String> quoted =
        arguments.stream()
            .map(
                argument ->
                    '"'
                        + argument.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
                        + '"')
            .toList();
    return Files.write(file, quoted, Charset.forName(System.getProperty("native.encoding")));
  }
}
