/** MySQL and MariaDB. */
@NullMarked
package dev.fixturegen.rows.internal.database.mysql;

import org.jspecify.annotations.NullMarked;
