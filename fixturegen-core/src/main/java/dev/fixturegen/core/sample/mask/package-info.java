/** Turns a row of the source into a row of the sample. */
@NullMarked
package dev.fixturegen.core.sample.mask;

import org.jspecify.annotations.NullMarked;
