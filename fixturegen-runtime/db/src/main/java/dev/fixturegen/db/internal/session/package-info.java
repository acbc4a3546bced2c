/** Finds the database, and ties what a test does to that test's end. */
@NullMarked
package dev.fixturegen.db.internal.session;

import org.jspecify.annotations.NullMarked;
