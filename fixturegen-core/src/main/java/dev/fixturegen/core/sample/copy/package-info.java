/** Streams the sample's rows from the source, through their masks, into the target. */
@NullMarked
package dev.fixturegen.core.sample.copy;

import org.jspecify.annotations.NullMarked;
