package dev.fixturegen.web.internal.run;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a run tells the application, and asks of it. */
public record Hooks(Consumer<Instant> clockSet, Function<String, Optional<String>> personaOf) {}
