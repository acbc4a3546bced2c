/** Starts browsers, and acts in them. */
@NullMarked
package dev.fixturegen.web.internal.driver;

import org.jspecify.annotations.NullMarked;
