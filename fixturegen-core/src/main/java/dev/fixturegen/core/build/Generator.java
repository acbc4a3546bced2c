package dev.fixturegen.core.build;

import dev.fixturegen.core.build.BuildState.Made;
import dev.fixturegen.core.build.BuildState.SchemaState;
import dev.fixturegen.core.build.BuildState.SpecState;
import dev.fixturegen.core.build.BuildState.WikiState;
import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.rows.internal.BuildOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the user's tables, resolves them against the schema, and writes what changed. */
public final class Generator {
  private Generator() {}

  /**
   * Generates all that one execution asks for. After an error nothing is written. The diagnostics
   * are those of a clean build, however little had to be read.
   *
   * @return the files written or deleted
   */
  public static Outcome<List<Path>> generate(GenerateRequest request, Consumer<String> log) {
    return generate(request, false, log);
  }

  /**
   * As {@link #generate}, but a mistake in one table does not keep the others from their classes.
   */
  public static Outcome<List<Path>> generateWhatCanBe(
      GenerateRequest request, Consumer<String> log) {
    return generate(request, true, log);
  }

  private static Outcome<List<Path>> generate(
      GenerateRequest request, boolean despiteErrors, Consumer<String> log) {
    try {
      return run(request, despiteErrors, log);
    } catch (IOException | UncheckedIOException e) {
      throw new BuildException("Cannot generate into " + request.folders().sources() + ": " + e, e);
    }
  }

  private static Outcome<List<Path>> run(
      GenerateRequest request, boolean despiteErrors, Consumer<String> log) throws IOException {
    StateFile stateFile = new StateFile(request);
    Optional<BuildState> saved = stateFile.read();
    boolean isIntact = saved.isPresent() && isIntact(saved.get());
    BuildState before = isIntact ? saved.get() : BuildState.NONE;
    Build build = new Build(request, before, log);
    if (saved.isEmpty()) {
      build.because(
          stateFile.exists()
              ? "the configuration or the plugin changed"
              : "this is the first build");
    } else if (!isIntact) {
      build.because("a generated file was changed or removed");
    }

    requireBaseClass(build);
    WikiState wiki = WikiFixtures.update(build, before.wiki());
    Map<String, SpecState> specs = Specs.update(build, before.specs());
    SchemaState schema = schema(build, wiki, specs.values());
    Map<String, SchemaState> named =
        wiki.pages().isEmpty() ? Map.of() : build.namedSchemas().states(build.output());
    List<Made> schemas =
        Stream.concat(Stream.of(schema), named.values().stream()).map(SchemaState::made).toList();
    List<Diagnostic> ofSchemas =
        schemas.stream().flatMap(part -> part.diagnostics().stream()).toList();
    if (ofSchemas.stream().anyMatch(Diagnostic::isError)) {
      // Tables that a broken script failed to define would only add noise.
      return new Outcome<>(List.of(), ofSchemas);
    }
    List<Made> made = wiki.made();
    specs.values().forEach(spec -> made.add(spec.made()));
    made.addAll(schemas);
    List<Path> files = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Made part : made) {
      files.addAll(part.files());
      diagnostics.addAll(part.diagnostics());
    }
    if (!despiteErrors && diagnostics.stream().anyMatch(Diagnostic::isError)) {
      return new Outcome<>(List.of(), diagnostics);
    }

    List<String> classes = request.folders().classesAmong(files);
    files.addAll(build.output().add(Outcome.of(Resources.of(request, classes))).files());
    List<Path> changed = new OutputFolder(request).replaceWith(files, build.output().texts());
    boolean isNew = build.hasWork() || !changed.isEmpty();
    if (isNew || build.classesChanged()) {
      stateFile.write(
          new BuildState(build.classStamp(), schema, named, wiki, specs, stamps(files)));
    }
    log.accept(
        isNew
            ? "Generated %d classes in %s (files changed: %d)"
                .formatted(classes.size(), request.folders().sources(), changed.size())
            : "Nothing has changed");
    return new Outcome<>(changed, diagnostics);
  }

  private static void requireBaseClass(Build build) {
    String base = build.request().testClasses().baseClass();
    if (base != null && build.classesChanged() && !build.classes().contains(base)) {
      throw new BuildException(
          "There is no class %s, which the suiteBaseClass names.".formatted(base));
    }
  }

  private static SchemaState schema(Build build, WikiState wiki, Collection<SpecState> specs) {
    boolean forSpecs = specs.stream().anyMatch(SpecState::usesSchema);
    if (!forSpecs && !wiki.usesSchema()) {
      return SchemaState.UNUSED;
    }
    String resource = build.request().executionId() + BuildOutput.SCHEMA;
    return build.schema().state(forSpecs || !wiki.classes().isEmpty(), build.output(), resource);
  }

  private static boolean isIntact(BuildState state) {
    return stamps(state.outputs().keySet()).equals(state.outputs());
  }

  private static Map<Path, Long> stamps(Collection<Path> files) {
    Map<Path, Long> stamps = new HashMap<>();
    files.forEach(file -> stamps.put(file, Checksums.stamp(file)));
    return stamps;
  }
}
