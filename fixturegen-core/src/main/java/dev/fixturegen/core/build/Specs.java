package dev.fixturegen.core.build;

import dev.fixturegen.core.build.BuildState.Made;
import dev.fixturegen.core.build.BuildState.SpecState;
import dev.fixturegen.core.builder.RowsEmitter;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.emit.TestClasses;
import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.core.spec.SpecContext;
import dev.fixturegen.rows.internal.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** Brings the files made from each kind of spec up to date. */
final class Specs {
  private static final String ROW_BUILDERS = "row builders";

  private Specs() {}

  static Map<String, SpecState> update(Build build, Map<String, SpecState> before)
      throws IOException {
    Map<String, SpecState> now = new TreeMap<>();
    for (SpecKind kind : SpecKinds.ALL) {
      List<Path> files = kind.filesIn(build.request().specDirectory());
      SpecState known = before.get(kind.name());
      if (known != null && !files.isEmpty() && isCurrent(known, files, build)) {
        now.put(kind.name(), known);
      } else if (known != null || !files.isEmpty()) {
        build.because("the " + kind.name() + " or what they depend on changed");
        if (!files.isEmpty()) {
          now.put(kind.name(), generate(kind, files, build));
        }
      }
    }
    if (!build.request().testClasses().rowBuilders().isEmpty()) {
      SpecState known = before.get(ROW_BUILDERS);
      now.put(
          ROW_BUILDERS, known != null && !build.schema().hasChanged() ? known : rowBuilders(build));
    }
    return now;
  }

  /** They depend on nothing but the schema and the configuration. */
  private static SpecState rowBuilders(Build build) {
    build.because("the schema changed");
    TestClasses classes = build.request().testClasses();
    Schema schema =
        build
            .schema()
            .get()
            .orElseThrow(
                () ->
                    new BuildException(
                        "There are rowBuilders, but no schema. Set schemaScripts or jdbcUrl."));
    List<GeneratedFile> files =
        build.schema().hasErrors()
            ? List.of()
            : List.of(
                GeneratedFile.source(
                    RowsEmitter.emit(classes.packageName(), classes.rowBuilders(), schema)));
    return new SpecState(Dependencies.NONE, true, build.output().add(Outcome.of(files)));
  }

  private static boolean isCurrent(SpecState known, List<Path> files, Build build)
      throws IOException {
    return !build.classesChanged()
        && !(known.usesSchema() && build.schema().hasChanged())
        && known.dependencies().files().containsAll(files)
        && !known.dependencies().haveChanged();
  }

  private static SpecState generate(SpecKind kind, List<Path> files, Build build)
      throws IOException {
    GenerateRequest request = build.request();
    Set<Path> consulted = ConcurrentHashMap.newKeySet();
    consulted.addAll(files);
    consulted.addAll(request.stylesheets());
    // Taken before they are read, so that a file saved meanwhile counts as changed next time.
    Dependencies known = Dependencies.of(consulted, Set.of());
    AtomicBoolean usesSchema = new AtomicBoolean();
    SpecContext context =
        new SpecContext(
            request.baseDirectory(),
            request.specDirectory(),
            request.testClasses(),
            request.stylesheets(),
            request.settings(),
            () -> {
              usesSchema.set(true);
              return build.schema().get();
            },
            build.classes(),
            consulted::add);
    Made made = build.output().add(kind.generator().generate(files, context));
    return new SpecState(
        consulted.equals(known.files()) ? known : Dependencies.of(consulted, Set.of()),
        usesSchema.get(),
        made);
  }
}
