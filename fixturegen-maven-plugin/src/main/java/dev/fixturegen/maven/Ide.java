package dev.fixturegen.maven;

import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.build.Generator;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rows.internal.FixtureException;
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
  private final Markers markers;

  /** For the plugin that is declared at this place in the project's pom. */
  Ide(BuildContext context, GenerateRequest request, Position declaration) {
    this.context = context;
    this.request = request;
    Path markedFiles = request.folders().bookkeeping().resolve(request.executionId() + ".marked");
    this.markers = new Markers(context, markedFiles, declaration);
  }

  /**
   * Generates, shows the IDE what changed, and marks the mistakes. They do not fail the goal, since
   * m2e would add a marker with a stack trace.
   */
  void generate(Consumer<String> log) throws IOException {
    if (context.isIncremental() && markers.areSet() && !hasNewInput()) {
      return;
    }
    try {
      Outcome<List<Path>> outcome = Generator.generate(request, log);
      outcome.value().forEach(file -> context.refresh(file.toFile()));
      markers.set(outcome.diagnostics());
    } catch (BuildException | FixtureException e) {
      markers.set(List.of(Diagnostic.error(markers.declaration(), String.valueOf(e.getMessage()))));
    }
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
}
