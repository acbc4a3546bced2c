/** Makes values for omitted columns that fit their types and satisfy the table's checks. */
@NullMarked
package dev.fixturegen.rows.internal.fill;

import org.jspecify.annotations.NullMarked;
