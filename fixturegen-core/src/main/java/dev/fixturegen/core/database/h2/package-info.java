/** H2 at build time. */
@NullMarked
package dev.fixturegen.core.database.h2;

import org.jspecify.annotations.NullMarked;
