/** Calls stored procedures and functions. */
@NullMarked
package dev.fixturegen.rows.internal.call;

import org.jspecify.annotations.NullMarked;
