package dev.fixturegen.core.sample.draft;

/** A rule, and why the draft chose it. */
record Drafted<T>(T rule, String reason) {}
