/** Reads the sample database that the {@code scramble} goal writes. */
@NullMarked
package dev.fixturegen.rows.internal.sample;

import org.jspecify.annotations.NullMarked;
