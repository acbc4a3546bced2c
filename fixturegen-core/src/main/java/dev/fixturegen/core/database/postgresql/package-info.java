/** PostgreSQL at build time. */
@NullMarked
package dev.fixturegen.core.database.postgresql;

import org.jspecify.annotations.NullMarked;
