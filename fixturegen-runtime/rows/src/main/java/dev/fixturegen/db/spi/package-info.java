/** What users implement to supply a database, or values for its columns. */
@NullMarked
package dev.fixturegen.db.spi;

import org.jspecify.annotations.NullMarked;
