/** A throwaway database for each JVM, which is reset after every test. */
@NullMarked
package dev.fixturegen.rows.internal.isolation;

import org.jspecify.annotations.NullMarked;
