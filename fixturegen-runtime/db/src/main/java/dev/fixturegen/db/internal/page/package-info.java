/** Tells the fixtures where each page begins and ends, in any way that FitNesse is run. */
@NullMarked
package dev.fixturegen.db.internal.page;

import org.jspecify.annotations.NullMarked;
