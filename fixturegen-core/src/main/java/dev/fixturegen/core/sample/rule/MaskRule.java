package dev.fixturegen.core.sample.rule;

import dev.fixturegen.core.diagnostic.Position;

/** One row of a {@code mask} table. */
public record MaskRule(Place place, Mask mask, Position position) {}
