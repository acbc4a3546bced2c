package dev.fixturegen.db.internal.page;

/** Holds the place of a table whose class Slim did not find. */
public final class NoFixture {}
