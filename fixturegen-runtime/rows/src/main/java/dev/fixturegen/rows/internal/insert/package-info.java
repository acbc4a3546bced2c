/** Inserts a row with all that it needs: values for omitted columns, and parents. */
@NullMarked
package dev.fixturegen.rows.internal.insert;

import org.jspecify.annotations.NullMarked;
