/**
 * The {@link dev.fixturegen.rows.internal.database.Database} interface. Each database implements it
 * in a folder below.
 */
@NullMarked
package dev.fixturegen.rows.internal.database;

import org.jspecify.annotations.NullMarked;
