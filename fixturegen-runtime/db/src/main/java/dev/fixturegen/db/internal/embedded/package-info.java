/** Builds an H2 database from the schema model, to stand in for the real server. */
@NullMarked
package dev.fixturegen.db.internal.embedded;

import org.jspecify.annotations.NullMarked;
