/** MySQL and MariaDB at build time. */
@NullMarked
package dev.fixturegen.core.database.mysql;

import org.jspecify.annotations.NullMarked;
