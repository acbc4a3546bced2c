/** The service that a feature describes, with its state in memory. */
@NullMarked
package dev.fixturegen.rest.internal.mock;

import org.jspecify.annotations.NullMarked;
