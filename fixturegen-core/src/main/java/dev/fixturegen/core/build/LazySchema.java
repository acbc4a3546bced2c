package dev.fixturegen.core.build;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.SchemaSource;
import dev.fixturegen.db.internal.schema.Schema;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the schema when something first needs it, so that a wiki with none of our tables needs
 * none.
 */
final class LazySchema implements Supplier<Optional<Schema>> {
  private final SchemaRequest request;
  private final Consumer<String> log;
  private @Nullable Outcome<Optional<Schema>> outcome;

  LazySchema(SchemaRequest request, Consumer<String> log) {
    this.request = request;
    this.log = log;
  }

  @Override
  public synchronized Optional<Schema> get() {
    if (outcome == null) {
      outcome = SchemaSource.locate(request).map(this::read).orElse(Outcome.of(Optional.empty()));
    }
    return outcome.value();
  }

  /** The schema with its mistakes, or nothing where nothing asked for it. */
  synchronized Outcome<Optional<Schema>> ifRead() {
    return outcome != null ? outcome : Outcome.of(Optional.empty());
  }

  private Outcome<Optional<Schema>> read(SchemaSource source) {
    log.accept("Reading the schema from " + source.describe());
    Outcome<Schema> read = source.read();
    return new Outcome<>(Optional.of(read.value()), read.diagnostics());
  }
}
