/** Ways to tell that something has changed without keeping it. */
@NullMarked
package dev.fixturegen.core.checksum;

import org.jspecify.annotations.NullMarked;
