/**
 * What the build knows of each database, in a folder for each: its scripts, its catalog, its
 * samples and its preload scripts.
 */
@NullMarked
package dev.fixturegen.core.database;

import org.jspecify.annotations.NullMarked;
