package dev.fixturegen.core.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.file.AtomicFile;
import dev.fixturegen.core.schema.snapshot.SchemaDifferences;
import dev.fixturegen.core.schema.snapshot.SnapshotFile;
import dev.fixturegen.rows.internal.TextFiles;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Writes the snapshot, and checks that it is up to date. */
public final class Snapshots {
  private Snapshots() {}

  /** Writes the file, unless the schema has mistakes or the file already holds it. */
  public static List<Diagnostic> write(SchemaRequest request, Consumer<String> log)
      throws IOException {
    Outcome<Schema> current = original(request, log);
    if (current.hasErrors()) {
      return current.diagnostics();
    }
    Path file = request.snapshot();
    String json = SchemaJson.write(current.value());
    // Git may have checked the file out with other line ends.
    if (Files.isRegularFile(file) && TextFiles.read(file).replace("\r\n", "\n").equals(json)) {
      log.accept(request.shorten(file) + " is up to date");
    } else {
      AtomicFile.write(file, json.getBytes(UTF_8));
      log.accept(
          "Wrote %d tables and views to %s"
              .formatted(current.value().tables().size(), request.shorten(file)));
    }
    return current.diagnostics();
  }

  /** Gives an error that lists the differences, if there are any. It writes nothing. */
  public static List<Diagnostic> check(SchemaRequest request, Consumer<String> log) {
    Path file = request.snapshot();
    if (!Files.isRegularFile(file)) {
      throw new BuildException("There is no snapshot " + file + ". Run mvn fixturegen:snapshot.");
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    Schema stored = SnapshotFile.read(file).reportTo(diagnostics);
    Schema current = original(request, log).reportTo(diagnostics);
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      return diagnostics;
    }
    List<String> differences = SchemaDifferences.between(stored, current);
    if (differences.isEmpty()) {
      log.accept(request.shorten(file) + " is up to date");
    } else {
      diagnostics.add(
          Diagnostic.error(
              Position.startOf(file),
              "The snapshot is out of date. Run mvn fixturegen:snapshot. The schema has since:\n  "
                  + String.join("\n  ", differences)));
    }
    return diagnostics;
  }

  private static Outcome<Schema> original(SchemaRequest request, Consumer<String> log) {
    SchemaSource source =
        SchemaSource.locateOriginal(request)
            .orElseThrow(
                () ->
                    new BuildException(
                        "There is no schema to take a snapshot of. Set jdbcUrl or schemaScripts."));
    log.accept("Reading the schema from " + source.describe());
    Outcome<Schema> read = source.read();
    if (!read.hasErrors() && read.value().tables().isEmpty()) {
      // A user with no rights sees an empty catalog, which must not replace a good snapshot.
      throw new BuildException(
          "There is no table in "
              + source.describe()
              + ". Check the source, and what its user may see.");
    }
    return new Outcome<>(read.value().withoutRows(), read.diagnostics());
  }
}
