/** The values that a feature writes: JSON, text, placeholders and {@code #{...}} expressions. */
@NullMarked
package dev.fixturegen.rest.internal.expression;

import org.jspecify.annotations.NullMarked;
