package dev.fixturegen.core.build;

import dev.fixturegen.core.build.BuildState.SchemaState;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.SchemaSource;
import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the schema when something first needs it, so that a wiki with none of our tables needs
 * none. While its source is unchanged it is taken from the last build's state, which is far quicker
 * than scripts or a database.
 */
final class LazySchema implements Supplier<Optional<Schema>> {
  private final SchemaRequest request;
  private final SchemaState before;
  private final Consumer<String> log;
  private @Nullable String fingerprint;
  private @Nullable String unannounced;
  private @Nullable Outcome<Optional<Schema>> outcome;
  private Optional<SchemaSource> source = Optional.empty();
  private boolean isLocated;
  private volatile boolean isComing;
  private volatile @Nullable Copies prefetched;

  /** The forms in which the schema is left for the tests and for the next build. */
  private record Copies(String json, ByteBuffer model) {
    static Copies of(Schema schema) {
      return new Copies(SchemaJson.write(schema), Codec.encode(schema));
    }
  }

  LazySchema(SchemaRequest request, SchemaState before, Consumer<String> log) {
    this.request = request;
    this.before = before;
    this.log = log;
  }

  /** Whether the last build used a schema, and another than there is now. */
  synchronized boolean hasChanged() {
    return !before.fingerprint().isEmpty() && !isAsBefore();
  }

  @Override
  public synchronized Optional<Schema> get() {
    return announced().value();
  }

  /** Whether its scripts have mistakes, so that tables may be missing. */
  boolean hasErrors() {
    return read().hasErrors();
  }

  /** Notes that another thread is about to {@link #prefetch}. */
  void expect() {
    isComing = true;
  }

  /** Whether asking for the schema would mean waiting for that thread. */
  boolean isComing() {
    return isComing;
  }

  /** Reads the schema ahead of need. A database that may not be needed is not troubled. */
  void prefetch() {
    Optional<SchemaSource> live = source().filter(SchemaSource::isLive);
    if (before.fingerprint().isEmpty() && live.isPresent()) {
      isComing = false;
      live.get().prepare();
    } else {
      Optional<Schema> schema = read().value();
      isComing = false;
      if (schema.isPresent() && !isAsBefore()) {
        prefetched = Copies.of(schema.get());
      }
    }
  }

  /** The schema, if it has been read. */
  synchronized Optional<Schema> atHand() {
    return outcome == null ? Optional.empty() : outcome.value();
  }

  /** The schema's state, once it is known to be needed, with a copy for the tests if wanted. */
  synchronized SchemaState state(boolean forTests, Output output, String resource) {
    boolean wasForTests = !before.made().files().isEmpty();
    if (isAsBefore() && forTests == wasForTests) {
      return before;
    }
    Optional<Copies> copies =
        announced().value().map(schema -> prefetched != null ? prefetched : Copies.of(schema));
    List<GeneratedFile> files =
        forTests && copies.isPresent()
            ? List.of(GeneratedFile.resource(resource, copies.get().json))
            : List.of();
    ByteBuffer model = copies.map(Copies::model).orElse(ByteBuffer.allocate(0));
    return new SchemaState(
        fingerprint(), model, output.add(new Outcome<>(files, read().diagnostics())));
  }

  private Outcome<Optional<Schema>> announced() {
    Outcome<Optional<Schema>> read = read();
    if (unannounced != null) {
      log.accept("Reading the schema from " + unannounced);
      unannounced = null;
    }
    return read;
  }

  private synchronized boolean isAsBefore() {
    return fingerprint().equals(before.fingerprint());
  }

  private synchronized Optional<SchemaSource> source() {
    if (!isLocated) {
      source = SchemaSource.locate(request);
      isLocated = true;
    }
    return source;
  }

  private String fingerprint() {
    if (fingerprint == null) {
      fingerprint = source().map(SchemaSource::fingerprint).orElse("none");
    }
    return fingerprint;
  }

  private synchronized Outcome<Optional<Schema>> read() {
    if (outcome == null) {
      outcome =
          isAsBefore() && before.model().hasRemaining()
              ? asBefore()
              : source().map(this::read).orElse(Outcome.of(Optional.empty()));
    }
    return outcome;
  }

  private Outcome<Optional<Schema>> read(SchemaSource source) {
    unannounced = source.describe();
    Outcome<Schema> read = source.read();
    return new Outcome<>(Optional.of(read.value()), read.diagnostics());
  }

  private Outcome<Optional<Schema>> asBefore() {
    return new Outcome<>(
        Optional.of(Codec.decode(Schema.class, before.model())), before.made().diagnostics());
  }
}
