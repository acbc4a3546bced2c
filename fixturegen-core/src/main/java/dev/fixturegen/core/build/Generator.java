package dev.fixturegen.core.build;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.emit.SourceFile;
import dev.fixturegen.core.plan.PlanContext;
import dev.fixturegen.core.project.ProjectClasses;
import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.core.spec.SpecContext;
import dev.fixturegen.db.internal.BuildOutput;
import dev.fixturegen.db.internal.Settings;
import dev.fixturegen.db.internal.schema.Schema;
import dev.fixturegen.db.internal.schema.SchemaJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the user's tables, resolves them against the schema, and writes what changed. */
public final class Generator {
  private Generator() {}

  /**
   * Generates all that one execution asks for. After an error nothing is written.
   *
   * @return the files written or deleted
   */
  public static Outcome<List<Path>> generate(GenerateRequest request, Consumer<String> log) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    LazySchema schema = new LazySchema(request.schema(), log);
    ProjectClasses classes = new ProjectClasses(request.sourceRoots(), request.classpath());
    PlanContext context =
        new PlanContext(schema, classes::contains, request.settings(), request.baseDirectory());
    List<SourceFile> sources = WikiFixtures.of(request, context).reportTo(diagnostics);

    List<GeneratedFile> specs = specs(request, schema, classes, diagnostics);
    Outcome<Optional<Schema>> read = schema.ifRead();
    if (read.hasErrors()) {
      // Tables that a broken script failed to define would only add noise.
      return new Outcome<>(List.of(), read.diagnostics());
    }
    Optional<Schema> used = read.reportTo(diagnostics);
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      return new Outcome<>(List.of(), diagnostics);
    }
    Path output = request.folders().sources();
    try {
      OutputFolder folder = new OutputFolder(output, request.executionId());
      SortedMap<String, String> files = files(request, sources, used);
      specs.forEach(
          file -> files.put(output.relativize(request.folders().of(file)).toString(), file.text()));
      List<Path> changed = folder.replaceWith(files);
      log.accept("Generated " + sources.size() + " classes in " + output);
      return new Outcome<>(changed, diagnostics);
    } catch (IOException e) {
      throw new BuildException("Cannot write to " + output + ": " + e, e);
    }
  }

  private static List<GeneratedFile> specs(
      GenerateRequest request,
      LazySchema schema,
      ProjectClasses classes,
      List<Diagnostic> diagnostics) {
    SpecContext context =
        new SpecContext(
            request.baseDirectory(),
            request.specDirectory(),
            request.packageName(),
            request.stylesheets(),
            request.settings(),
            schema,
            classes,
            file -> {});
    List<GeneratedFile> generated = new ArrayList<>();
    try {
      for (SpecKind kind : SpecKinds.ALL) {
        List<Path> files = kind.filesIn(request.specDirectory());
        if (!files.isEmpty()) {
          generated.addAll(kind.generator().generate(files, context).reportTo(diagnostics));
        }
      }
    } catch (IOException e) {
      throw new BuildException("Cannot read " + request.specDirectory() + ": " + e, e);
    }
    return generated;
  }

  /** The sources, and the resources that the runtime reads. */
  private static SortedMap<String, String> files(
      GenerateRequest request, List<SourceFile> sources, Optional<Schema> schema) {
    SortedMap<String, String> files = new TreeMap<>();
    sources.forEach(source -> files.put(source.path(), source.text()));
    String resource = BuildOutput.FOLDER + "/" + request.executionId();
    schema.ifPresent(read -> files.put(resource + BuildOutput.SCHEMA, SchemaJson.write(read)));
    if (!sources.isEmpty()) {
      files.put(
          resource + BuildOutput.CLASSES,
          lines(sources.stream().map(SourceFile::className).sorted()));
    }
    if (!request.pomSettings().isEmpty()) {
      files.put(
          resource + BuildOutput.SETTINGS,
          lines(request.pomSettings().entrySet().stream().map(Generator::property)));
    }
    return files;
  }

  private static String property(Map.Entry<String, String> setting) {
    String name = (Settings.PREFIX + setting.getKey()).replaceAll("[\\\\ :=]", "\\\\$0");
    return name + "=" + setting.getValue().replace("\\", "\\\\").replace("\n", "\\n");
  }

  private static String lines(Stream<String> lines) {
    return lines.map(line -> line + "\n").collect(joining());
  }
}
