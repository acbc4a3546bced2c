/** Builds an H2 database from the schema model, to stand in for the real server. */
@NullMarked
package dev.fixturegen.rows.internal.database.h2;

import org.jspecify.annotations.NullMarked;
