/**
 * Standard SQL and JDBC at build time: all that an unknown database gets, and what the others start
 * from.
 */
@NullMarked
package dev.fixturegen.core.database.standard;

import org.jspecify.annotations.NullMarked;
