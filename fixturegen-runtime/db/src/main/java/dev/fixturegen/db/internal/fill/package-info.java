/** Makes values for omitted columns that fit their types and satisfy the table's checks. */
@NullMarked
package dev.fixturegen.db.internal.fill;

import org.jspecify.annotations.NullMarked;
