/**
 * A service's state and what one call does to it: the same for the mock and for a test's
 * expectation.
 */
@NullMarked
package dev.fixturegen.rest.internal.state;

import org.jspecify.annotations.NullMarked;
