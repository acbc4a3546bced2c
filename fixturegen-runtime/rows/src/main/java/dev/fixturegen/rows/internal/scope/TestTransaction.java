package dev.fixturegen.rows.internal.scope;

/**
 * Marks a data source whose connections belong to a transaction that the test framework began and
 * will roll back. They ignore {@code close}, and nothing may be committed on them.
 */
public interface TestTransaction {}
