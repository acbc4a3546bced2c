package dev.fixturegen.maven;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.build.Generator;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.codehaus.plexus.build.BuildContext;

/** What Eclipse and VS Code, which run the goal through m2e, need beyond a command-line build. */
final class Ide {
  /** The user property by which m2e makes itself known. */
  static final String PROPERTY = "m2e.version";

  private final BuildContext context;
  private final GenerateRequest request;

  /** Remembers where markers were set, for the build that has to clear them. */
  private final Path markedFiles;

  Ide(BuildContext context, GenerateRequest request) {
    this.context = context;
    this.request = request;
    this.markedFiles = request.folders().bookkeeping().resolve(request.executionId() + ".marked");
  }

  /** Generates, shows the IDE what changed, and marks the mistakes. */
  List<Diagnostic> generate(Consumer<String> log) throws IOException {
    if (context.isIncremental() && !hasNewInput()) {
      return List.of();
    }
    Outcome<List<Path>> outcome = Generator.generate(request, log);
    outcome.value().forEach(file -> context.refresh(file.toFile()));
    mark(outcome.diagnostics());
    return outcome.diagnostics();
  }

  /** The IDE also calls for whatever builds write, ours included. That must start no other. */
  private boolean hasNewInput() throws IOException {
    List<Path> inputs = new ArrayList<>(request.schema().scripts());
    inputs.addAll(request.stylesheets());
    inputs.add(request.specDirectory());
    Optional.ofNullable(request.wikiDirectory()).ifPresent(inputs::add);
    try (Stream<Path> children = Files.list(request.baseDirectory())) {
      children.filter(child -> !child.equals(request.folders().build())).forEach(inputs::add);
    }
    return inputs.stream().anyMatch(input -> context.hasDelta(input.toFile()));
  }

  /** Replaces the markers of the last build with one on the line of each error and warning. */
  private void mark(List<Diagnostic> diagnostics) throws IOException {
    List<Diagnostic> problems =
        diagnostics.stream().filter(d -> d.severity() != Diagnostic.Severity.NOTE).toList();
    List<String> before = Files.exists(markedFiles) ? Files.readAllLines(markedFiles) : List.of();
    List<String> now =
        problems.stream().map(d -> d.position().file().toString()).distinct().toList();
    Stream.concat(before.stream(), now.stream())
        .distinct()
        .map(File::new)
        .forEach(context::removeMessages);
    for (Diagnostic problem : problems) {
      Position at = problem.position();
      int severity =
          problem.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
      context.addMessage(
          at.file().toFile(), at.line(), at.column(), problem.message(), severity, null);
    }
    if (!now.equals(before)) {
      Files.createDirectories(requireNonNull(markedFiles.getParent()));
      Files.write(markedFiles, now);
    }
  }
}
