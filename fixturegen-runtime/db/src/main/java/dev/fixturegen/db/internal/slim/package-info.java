/** What it takes to speak Slim: its names, its comparisons and its way of showing results. */
@NullMarked
package dev.fixturegen.db.internal.slim;

import org.jspecify.annotations.NullMarked;
