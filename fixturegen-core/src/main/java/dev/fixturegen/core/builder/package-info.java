/** Generates the class {@code Rows}, with a typed builder for each chosen table. */
@NullMarked
package dev.fixturegen.core.builder;

import org.jspecify.annotations.NullMarked;
