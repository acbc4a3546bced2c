/** Finds the database schema in scripts, a snapshot or a live database. */
@NullMarked
package dev.fixturegen.core.schema;

import org.jspecify.annotations.NullMarked;
