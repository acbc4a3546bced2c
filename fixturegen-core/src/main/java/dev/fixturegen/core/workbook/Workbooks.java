package dev.fixturegen.core.workbook;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.core.spec.SpecContext;
import dev.fixturegen.db.internal.workbook.Spec;
import dev.fixturegen.rows.internal.schema.Schema;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Generates all that comes of the workbooks under the spec directory. */
public final class Workbooks {
  private static final String FOLDER = "specs/";

  private final SpecContext context;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<GeneratedFile> generated = new ArrayList<>();
  private final List<Spec> suite = new ArrayList<>();
  private final Identifiers workbookNames = new Identifiers("Workbook");
  private final Identifiers testNames = new Identifiers("Sheet");
  private final Map<String, String> pathsById = new HashMap<>();
  private @Nullable Resolver resolver;

  private Workbooks(SpecContext context) {
    this.context = context;
  }

  public static Outcome<List<GeneratedFile>> generate(List<Path> files, SpecContext context) {
    Workbooks workbooks = new Workbooks(context);
    files.forEach(workbooks::add);
    workbooks.finish();
    return new Outcome<>(workbooks.generated, workbooks.diagnostics);
  }

  private void add(Path file) {
    String workbook =
        context.specDirectory().relativize(file).toString().replace(File.separatorChar, '/');
    String name = workbookNames.next(workbook.substring(0, workbook.lastIndexOf('.')));
    Identifiers sheetNames = new Identifiers("Sheet");
    List<TestEmitter.Test> tests = new ArrayList<>();
    for (Grid grid : WorkbookReader.read(file).reportTo(diagnostics)) {
      Optional<Layout> layout = read(grid);
      if (layout.isPresent()) {
        String sheet = sheetNames.next(grid.name());
        Spec spec =
            resolver()
                .resolve(layout.get(), workbook, testNames.next(name + sheet))
                .reportTo(diagnostics);
        String path = name + "/" + sheet;
        String xml = SpecXml.document(spec);
        generated.add(GeneratedFile.resource(FOLDER + path + ".xml", xml));
        generated.add(GeneratedFile.other(FOLDER + path + ".xml", xml));
        tests.add(new TestEmitter.Test(sheet, grid.name(), FOLDER + path + ".xml"));
        suite.add(spec);
        pathsById.put(spec.id(), path);
      }
    }
    if (!tests.isEmpty()) {
      generated.add(
          GeneratedFile.source(TestEmitter.emit(context.testClasses(), name, workbook, tests)));
    }
  }

  private Optional<Layout> read(Grid grid) {
    if (!LayoutReader.isTest(grid)) {
      diagnostics.add(LayoutReader.whySkipped(grid));
      return Optional.empty();
    }
    return Optional.of(LayoutReader.read(grid, resolver()).reportTo(diagnostics));
  }

  private Resolver resolver() {
    if (resolver == null) {
      Schema schema =
          context
              .schema()
              .get()
              .orElseThrow(
                  () ->
                      new BuildException(
                          "Workbooks need a schema. Set schemaScripts or jdbcUrl, or put scripts in src/main/resources/db/migration."));
      resolver = new Resolver(schema, context);
    }
    return resolver;
  }

  private void finish() {
    if (suite.isEmpty() || diagnostics.stream().anyMatch(Diagnostic::isError)) {
      return;
    }
    generated.add(GeneratedFile.other(FOLDER + SpecXml.SCHEMA_FILE, SpecXml.schema()));
    generated.addAll(
        Preload.scripts(suite, resolver().schema(), context, FOLDER).reportTo(diagnostics));
    for (Path stylesheet : context.stylesheets()) {
      generated.addAll(
          Stylesheet.apply(
                  stylesheet, suite, test -> requireNonNull(pathsById.get(test.id())), context)
              .reportTo(diagnostics));
    }
  }
}
