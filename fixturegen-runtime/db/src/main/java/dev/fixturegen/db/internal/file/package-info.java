/** Writes fixed-width files from templates. */
@NullMarked
package dev.fixturegen.db.internal.file;

import org.jspecify.annotations.NullMarked;
