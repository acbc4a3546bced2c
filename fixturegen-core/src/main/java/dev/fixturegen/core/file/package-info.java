/** Writes the files that users keep. */
@NullMarked
package dev.fixturegen.core.file;

import org.jspecify.annotations.NullMarked;
