/** The database schema as immutable values, shared by the build and the runtime. */
@NullMarked
package dev.fixturegen.rows.internal.schema;

import org.jspecify.annotations.NullMarked;
