/** The schema as a file under version control, so that builds need no database. */
@NullMarked
package dev.fixturegen.core.schema.snapshot;

import org.jspecify.annotations.NullMarked;
