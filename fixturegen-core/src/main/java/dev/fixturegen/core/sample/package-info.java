/** Makes a masked sample of production data, and fills wiki tables from it. */
@NullMarked
package dev.fixturegen.core.sample;

import org.jspecify.annotations.NullMarked;
