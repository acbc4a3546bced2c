package dev.fixturegen.rows.internal.schema;

/** A sequence that defaults or the application draw from. */
public record Sequence(QualifiedName name, long start, long increment) {}
