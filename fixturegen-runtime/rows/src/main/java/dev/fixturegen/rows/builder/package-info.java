/** What the generated class {@code Rows} is made of. */
@NullMarked
package dev.fixturegen.rows.builder;

import org.jspecify.annotations.NullMarked;
