/** What tests and pages use by name: the shared database, and the tables that clean up. */
@NullMarked
package dev.fixturegen.db;

import org.jspecify.annotations.NullMarked;
