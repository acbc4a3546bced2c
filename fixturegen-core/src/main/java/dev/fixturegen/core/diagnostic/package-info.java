/** Mistakes and warnings, each with its place in the user's files. */
@NullMarked
package dev.fixturegen.core.diagnostic;

import org.jspecify.annotations.NullMarked;
