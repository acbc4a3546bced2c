/** Standard SQL over plain JDBC, from which each other database departs. */
@NullMarked
package dev.fixturegen.rows.internal.database.standard;

import org.jspecify.annotations.NullMarked;
