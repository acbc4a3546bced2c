/** Calls stored procedures and functions. */
@NullMarked
package dev.fixturegen.db.internal.call;

import org.jspecify.annotations.NullMarked;
