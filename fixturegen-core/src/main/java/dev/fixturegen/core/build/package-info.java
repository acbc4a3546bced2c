/** The pipeline of the generate goal, from the user's files to the files under target. */
@NullMarked
package dev.fixturegen.core.build;

import org.jspecify.annotations.NullMarked;
