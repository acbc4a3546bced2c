/** Cleans up after JUnit tests that make rows. */
@NullMarked
package dev.fixturegen.rows.junit;

import org.jspecify.annotations.NullMarked;
