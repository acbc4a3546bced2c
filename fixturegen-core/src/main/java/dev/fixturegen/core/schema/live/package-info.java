/** Reads the schema of a running database through jooq-meta, with its gaps closed. */
@NullMarked
package dev.fixturegen.core.schema.live;

import org.jspecify.annotations.NullMarked;
