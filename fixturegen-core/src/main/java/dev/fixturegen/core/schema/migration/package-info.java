/**
 * Finds a project's migrations as Flyway and Liquibase would, and has those that are no SQL yield
 * some.
 */
@NullMarked
package dev.fixturegen.core.schema.migration;

import org.jspecify.annotations.NullMarked;
