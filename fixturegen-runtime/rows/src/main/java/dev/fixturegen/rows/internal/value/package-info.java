/** Reads, shows and compares values by their column's type, whatever the locale or time zone. */
@NullMarked
package dev.fixturegen.rows.internal.value;

import org.jspecify.annotations.NullMarked;
