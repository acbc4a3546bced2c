/** Matches the names that testers write to the names in the schema. */
@NullMarked
package dev.fixturegen.rows.internal.name;

import org.jspecify.annotations.NullMarked;
