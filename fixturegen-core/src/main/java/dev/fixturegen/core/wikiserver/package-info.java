/** A FitNesse server that generates and compiles fixtures whenever a tester presses Test. */
@NullMarked
package dev.fixturegen.core.wikiserver;

import org.jspecify.annotations.NullMarked;
