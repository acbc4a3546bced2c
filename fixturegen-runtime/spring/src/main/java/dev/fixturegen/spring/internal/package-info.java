/**
 * Joins Spring tests that use fixturegen to their context. Spring and Slim find these classes by
 * themselves, so nothing here is API.
 */
@NullMarked
package dev.fixturegen.spring.internal;

import org.jspecify.annotations.NullMarked;
