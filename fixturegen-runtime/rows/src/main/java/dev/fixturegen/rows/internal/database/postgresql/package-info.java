/** PostgreSQL. */
@NullMarked
package dev.fixturegen.rows.internal.database.postgresql;

import org.jspecify.annotations.NullMarked;
