package dev.fixturegen.core.schema.snapshot;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rows.internal.TextFiles;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file that holds a snapshot. */
public final class SnapshotFile {
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+), column (\\d+)$");
  private static final Schema NOTHING =
      new Schema(Dialect.standard(), List.of(), List.of(), List.of());

  private SnapshotFile() {}

  /** The schema in the file, or an empty one with an error. */
  public static Outcome<Schema> read(Path file) {
    try {
      return Outcome.of(SchemaJson.read(TextFiles.read(file)));
    } catch (IOException e) {
      throw new BuildException("Cannot read the snapshot " + file + ": " + e, e);
    } catch (IllegalArgumentException e) {
      return new Outcome<>(NOTHING, List.of(unreadable(file, String.valueOf(e.getMessage()))));
    }
  }

  private static Diagnostic unreadable(Path file, String cause) {
    Matcher place = PLACE.matcher(cause);
    Position position =
        place.find()
            ? new Position(file, Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)))
            : Position.startOf(file);
    return Diagnostic.error(
        position,
        "Cannot read this snapshot. %s. Write it again with mvn fixturegen:snapshot."
            .formatted(place.replaceFirst("").replaceFirst("\\.$", "")));
  }
}
