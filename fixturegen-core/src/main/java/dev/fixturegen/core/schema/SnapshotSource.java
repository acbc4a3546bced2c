package dev.fixturegen.core.schema;

import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.schema.snapshot.SnapshotFile;
import dev.fixturegen.rows.internal.schema.Schema;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A schema from the file that the {@code snapshot} goal wrote. */
record SnapshotSource(SchemaRequest request) implements SchemaSource {

  static Optional<SchemaSource> of(SchemaRequest request) {
    return Files.isRegularFile(request.snapshot())
        ? Optional.of(new SnapshotSource(request))
        : Optional.empty();
  }

  @Override
  public String describe() {
    return "the snapshot " + request.shorten(request.snapshot());
  }

  @Override
  public List<Path> files() {
    return List.of(request.snapshot());
  }

  @Override
  public String fingerprint() {
    return Checksums.fingerprint(List.of(), Map.of(), files());
  }

  @Override
  public Outcome<Schema> read() {
    return SnapshotFile.read(request.snapshot());
  }
}
