/** The tokens of four SQL dialects, and the pieces of grammar that every statement shares. */
@NullMarked
package dev.fixturegen.core.schema.sql;

import org.jspecify.annotations.NullMarked;
