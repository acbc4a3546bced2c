/** Reads a FitNesse wiki into the tables that Slim will run. */
@NullMarked
package dev.fixturegen.core.wiki;

import org.jspecify.annotations.NullMarked;
