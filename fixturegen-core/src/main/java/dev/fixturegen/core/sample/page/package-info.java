/** Finds the insert tables that wait for rows, and writes rows into their pages. */
@NullMarked
package dev.fixturegen.core.sample.page;

import org.jspecify.annotations.NullMarked;
