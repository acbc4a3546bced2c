/** Reads and evaluates the SQL expressions in checks, defaults and computed columns. */
@NullMarked
package dev.fixturegen.rows.internal.sql;

import org.jspecify.annotations.NullMarked;
