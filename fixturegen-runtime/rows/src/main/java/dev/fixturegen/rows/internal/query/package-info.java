/** Resolves a query's names along foreign keys, and runs it. */
@NullMarked
package dev.fixturegen.rows.internal.query;

import org.jspecify.annotations.NullMarked;
