/** Knows which classes the user's project already has. */
@NullMarked
package dev.fixturegen.core.project;

import org.jspecify.annotations.NullMarked;
