package dev.fixturegen.rows.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.SchemaSource;
import dev.fixturegen.core.schema.ddl.ScriptReader;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads scripts for tests, and shows what was read in a form that is easy to compare. */
public final class Schemas {
  private Schemas() {}

  public static SchemaRequest request(Path base, Path... scripts) {
    return new SchemaRequest(
        base,
        List.of(scripts),
        base.resolve("schema.json"),
        null,
        null,
        Map.of(),
        List.of(),
        List.of());
  }

  /** The schema in a file or folder, with its dialect detected. */
  public static Outcome<Schema> read(Path scripts) {
    return SchemaSource.locate(request(scripts.getParent(), scripts)).orElseThrow().read();
  }

  /** The schema in a script; of the given dialect unless that is null. */
  public static Outcome<Schema> read(Dialect dialect, String script) {
    try {
      Path file = Files.writeString(Files.createTempFile("schema", ".sql"), script);
      try {
        return ScriptReader.read(
            List.of(file),
            new ScriptReader.Options(dialect, Optional.empty(), Map.of(), List.of()));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The schema, which must have been read with nothing to report. */
  public static Schema clean(Outcome<Schema> outcome) {
    assertThat(outcome.diagnostics()).isEmpty();
    return outcome.value();
  }
}
