/** Simulated time. */
@NullMarked
package dev.fixturegen.web.internal.time;

import org.jspecify.annotations.NullMarked;
