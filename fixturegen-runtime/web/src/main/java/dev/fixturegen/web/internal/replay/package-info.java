/** Runs a test up to a step, and holds it there. */
@NullMarked
package dev.fixturegen.web.internal.replay;

import org.jspecify.annotations.NullMarked;
