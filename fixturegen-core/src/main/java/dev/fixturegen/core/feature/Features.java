package dev.fixturegen.core.feature;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.emit.TestClasses;
import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.core.spec.SpecContext;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Feature;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rows.internal.name.Names;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What the build and the mock goal make of feature files. */
public final class Features {
  private Features() {}

  /** For each feature of ours: its mock, its tests, an OpenAPI document and a summary. */
  public static Outcome<List<GeneratedFile>> generate(List<Path> files, SpecContext context) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<GeneratedFile> generated = new ArrayList<>();
    Map<String, Path> taken = new HashMap<>();
    for (Path file : files) {
      Optional<Specification> specification = FeatureReader.read(file).reportTo(diagnostics);
      if (specification.isEmpty()) {
        continue;
      }
      String origin =
          context.specDirectory().relativize(file).toString().replace(File.separatorChar, '/');
      String name =
          camelCase(origin.replaceFirst("\\.[^.]*$", "")).replaceFirst("^(?!\\p{L})", "Feature");
      Path other = taken.putIfAbsent(name.toLowerCase(Locale.ROOT), file);
      if (other == null) {
        generated.addAll(
            filesOf(specification.get(), context.testClasses(), name, origin, diagnostics));
      } else {
        diagnostics.add(
            Diagnostic.error(
                Position.startOf(file),
                "This and %s would both be the class %sTest. Rename one."
                    .formatted(other.getFileName(), name)));
      }
    }
    if (!generated.isEmpty() && context.classes().contains("dev.fixturegen.db.Fixturegen")) {
      offerSchemaToTests(context);
    }
    return new Outcome<>(generated, diagnostics);
  }

  /** One service for all these features, unless none is ours or one has a mistake. */
  public static Outcome<Optional<Feature>> combine(List<Path> files) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Map<Path, Feature> read = new LinkedHashMap<>();
    files.forEach(
        file ->
            FeatureReader.read(file)
                .reportTo(diagnostics)
                .ifPresent(specification -> read.put(file, specification.feature())));
    if (!diagnostics.isEmpty()) {
      return new Outcome<>(Optional.empty(), diagnostics);
    }
    Map<Path, Feature> earlier = new LinkedHashMap<>();
    read.forEach(
        (file, feature) -> {
          earlier.forEach(
              (other, winner) ->
                  FeatureConflicts.between(winner, feature)
                      .forEach(
                          conflict ->
                              diagnostics.add(
                                  Diagnostic.warning(
                                      Position.startOf(file),
                                      "%s and %s disagree on %s. The mock follows the first."
                                          .formatted(
                                              other.getFileName(),
                                              file.getFileName(),
                                              conflict)))));
          earlier.put(file, feature);
        });
    return new Outcome<>(read.values().stream().reduce(Feature::and), diagnostics);
  }

  static String camelCase(String text) {
    return Names.words(text).stream()
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(joining())
        .replaceAll("[^\\p{javaJavaIdentifierPart}]", "");
  }

  /**
   * Reading the schema leaves it on the classpath, for a Background that goes into the database.
   */
  @SuppressWarnings("ReturnValueIgnored")
  private static void offerSchemaToTests(SpecContext context) {
    context.schema().get();
  }

  private static List<GeneratedFile> filesOf(
      Specification specification,
      TestClasses classes,
      String name,
      String origin,
      List<Diagnostic> diagnostics) {
    String packageName = classes.packageName();
    List<TestPlanner.TestCase> tests = new TestPlanner(specification, diagnostics).tests();
    specification
        .uncovered()
        .forEach(
            example ->
                diagnostics.add(
                    Diagnostic.note(
                        example.position(),
                        "No chain covers " + example.operation().name() + ".")));
    return List.of(
        GeneratedFile.source(FeatureTestEmitter.mock(packageName, name, origin)),
        GeneratedFile.source(FeatureTestEmitter.tests(classes, name, origin, specification, tests)),
        GeneratedFile.resource(
            Feature.resource(packageName + "." + name), Json.pretty(specification.feature())),
        GeneratedFile.other("rest/" + name + ".openapi.json", OpenApi.of(specification.feature())),
        GeneratedFile.other("rest/" + name + ".summary.txt", summary(specification)));
  }

  private static String summary(Specification specification) {
    long all =
        specification.feature().operations().stream().map(Operation::name).distinct().count();
    List<Example> uncovered = specification.uncovered();
    return "Chains cover %s of %s operations.\n".formatted(all - uncovered.size(), all)
        + uncovered.stream()
            .map(Example::operation)
            .map(o -> "No chain covers %s (%s %s).\n".formatted(o.name(), o.verb(), o.uri()))
            .collect(joining());
  }
}
