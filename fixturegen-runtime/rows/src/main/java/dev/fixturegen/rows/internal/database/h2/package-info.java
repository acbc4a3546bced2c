/** H2, in its own right and as the embedded database that stands in for any other. */
@NullMarked
package dev.fixturegen.rows.internal.database.h2;

import org.jspecify.annotations.NullMarked;
