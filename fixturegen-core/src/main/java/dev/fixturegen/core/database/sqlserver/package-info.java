/** SQL Server at build time. */
@NullMarked
package dev.fixturegen.core.database.sqlserver;

import org.jspecify.annotations.NullMarked;
