/** Reads enough of expressions and queries to tell the names and types of what they give. */
@NullMarked
package dev.fixturegen.core.schema.query;

import org.jspecify.annotations.NullMarked;
