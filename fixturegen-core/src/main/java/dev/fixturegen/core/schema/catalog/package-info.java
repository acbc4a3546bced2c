/** Reads the schema of a running database through jooq-meta, with its gaps closed. */
@NullMarked
package dev.fixturegen.core.schema.catalog;

import org.jspecify.annotations.NullMarked;
