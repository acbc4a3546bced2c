package dev.fixturegen.core.schema;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.rows.internal.isolation.Migrations;
import dev.fixturegen.rows.internal.schema.Schema;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where a schema comes from: scripts, a snapshot or a live database. */
public sealed interface SchemaSource
    permits ScriptSource, ChangelogSource, SnapshotSource, LiveSource {

  /**
   * The first source there is of: the scripts that the user named, the snapshot, the scripts in
   * their conventional place, the live database, the migrations that the project's settings lead
   * to.
   *
   * @throws BuildException if a script that the user named does not exist
   */
  static Optional<SchemaSource> locate(SchemaRequest request) {
    MigrationFinder finder = new MigrationFinder(request);
    return finder
        .named()
        .or(() -> SnapshotSource.of(request))
        .or(finder::conventional)
        .or(() -> LiveSource.of(request, finder::configured))
        .or(finder::configured);
  }

  /**
   * The source to take a snapshot of: the scripts that the user named, the live database, the
   * scripts in their conventional place.
   */
  static Optional<SchemaSource> locateOriginal(SchemaRequest request) {
    MigrationFinder finder = new MigrationFinder(request);
    return finder
        .named()
        .or(() -> LiveSource.of(request, Optional::empty))
        .or(finder::conventional)
        .or(finder::configured);
  }

  /** What builds the schema in an empty database, whichever source it is read from. */
  static Optional<Migrations> migrations(SchemaRequest request) {
    MigrationFinder finder = new MigrationFinder(request);
    return finder
        .named()
        .or(finder::conventional)
        .or(finder::configured)
        .flatMap(SchemaSource::asMigrations);
  }

  /** The source as something that tests can run, if it is. */
  default Optional<Migrations> asMigrations() {
    return Optional.empty();
  }

  /** Words for the log, which complete "Reading the schema from". They hold no password. */
  String describe();

  /** The files whose change calls for a new build. */
  List<Path> files();

  /** Whether reading it troubles a server. */
  default boolean isLive() {
    return this instanceof LiveSource;
  }

  /** Gets a slow start out of the way. It reads nothing, and any thread may call it. */
  default void prepare() {}

  /** A cheap digest that changes when the schema does. */
  String fingerprint();

  /**
   * The schema, with the mistakes found in its files.
   *
   * @throws BuildException for a failure that has no place in a file
   */
  Outcome<Schema> read();
}
