/** Runs a suite's pages one by one, as JUnit asks for them. */
@NullMarked
package dev.fixturegen.db.internal.suite;

import org.jspecify.annotations.NullMarked;
