/** The runtime's inner parts. Nothing in or below this package is API. */
@NullMarked
package dev.fixturegen.rows.internal;

import org.jspecify.annotations.NullMarked;
