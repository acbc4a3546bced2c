/** A feature as the build resolved it. */
@NullMarked
package dev.fixturegen.rest.internal.model;

import org.jspecify.annotations.NullMarked;
