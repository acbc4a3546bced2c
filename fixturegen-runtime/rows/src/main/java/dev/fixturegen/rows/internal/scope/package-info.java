/** Finds the database, and ties what a test does to that test's end. */
@NullMarked
package dev.fixturegen.rows.internal.scope;

import org.jspecify.annotations.NullMarked;
