package dev.fixturegen.maven;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.build.BuildContext;

/**
 * The errors and warnings that an IDE shows for one execution.
 *
 * @param markedFiles remembers where markers were set, for the build that has to clear them
 * @param declaration of the plugin in the project's pom
 */
record Markers(BuildContext context, Path markedFiles, Position declaration) {
  /** Whether a build has set them since the last clean, if only to none. */
  boolean areSet() {
    return Files.exists(markedFiles);
  }

  /** Replaces the markers of the last build. */
  void set(List<Diagnostic> diagnostics) throws IOException {
    List<Diagnostic> problems =
        diagnostics.stream()
            .filter(d -> d.severity() != Diagnostic.Severity.NOTE)
            .map(this::whereItShows)
            .toList();
    List<String> before = areSet() ? Files.readAllLines(markedFiles) : List.of();
    List<String> now =
        problems.stream().map(d -> d.position().file().toString()).distinct().toList();
    Stream.concat(before.stream(), now.stream())
        .distinct()
        .map(File::new)
        .forEach(context::removeMessages);
    problems.forEach(this::add);
    if (!areSet() || !now.equals(before)) {
      Files.createDirectories(requireNonNull(markedFiles.getParent()));
      Files.write(markedFiles, now);
    }
  }

  /** Eclipse marks only a project's own files, and VS Code of those only Java and the pom. */
  private Diagnostic whereItShows(Diagnostic problem) {
    Path file = problem.position().file();
    boolean shows =
        file.equals(declaration.file())
            || (!isLanguageServer() && file.normalize().startsWith(declaration.file().getParent()));
    return shows ? problem : new Diagnostic(problem.severity(), declaration, problem.toString());
  }

  private static boolean isLanguageServer() {
    return System.getProperty("eclipse.application", "").startsWith("org.eclipse.jdt.ls.");
  }

  private void add(Diagnostic problem) {
    Position at = problem.position();
    int severity = problem.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
    context.addMessage(
        at.file().toFile(), at.line(), at.column(), problem.message(), severity, null);
  }
}
