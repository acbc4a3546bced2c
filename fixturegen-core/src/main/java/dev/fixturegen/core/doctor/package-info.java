/** Finds out whether tests will work on a server, before any page is written. */
@NullMarked
package dev.fixturegen.core.doctor;

import org.jspecify.annotations.NullMarked;
