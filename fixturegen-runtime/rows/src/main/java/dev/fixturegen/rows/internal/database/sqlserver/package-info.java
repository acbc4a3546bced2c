/** SQL Server. */
@NullMarked
package dev.fixturegen.rows.internal.database.sqlserver;

import org.jspecify.annotations.NullMarked;
