/** Inserts rows with all that they need, changes them, and puts the database back as it was. */
@NullMarked
package dev.fixturegen.rows.internal.insert;

import org.jspecify.annotations.NullMarked;
