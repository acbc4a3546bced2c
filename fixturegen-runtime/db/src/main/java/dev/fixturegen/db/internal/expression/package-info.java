/** Reads and evaluates the SQL expressions in checks, defaults and computed columns. */
@NullMarked
package dev.fixturegen.db.internal.expression;

import org.jspecify.annotations.NullMarked;
