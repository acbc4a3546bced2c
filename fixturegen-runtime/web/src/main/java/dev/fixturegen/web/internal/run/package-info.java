/** Carries out the steps of a test, and writes down what happens. */
@NullMarked
package dev.fixturegen.web.internal.run;

import org.jspecify.annotations.NullMarked;
