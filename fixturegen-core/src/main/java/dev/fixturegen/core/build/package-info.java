/**
 * Runs the stages for one execution, and only those whose input changed.
 *
 * <p>{@link dev.fixturegen.core.build.BuildState} is what the last good build left. Each part of
 * the build compares its share of it with the present, and either keeps its files or makes them
 * anew. The result is always that of a clean build.
 */
@NullMarked
package dev.fixturegen.core.build;

import org.jspecify.annotations.NullMarked;
