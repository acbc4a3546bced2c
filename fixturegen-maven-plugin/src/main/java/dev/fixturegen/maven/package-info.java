/** The goals. Each turns its parameters into one request, makes one call, and reports. */
@NullMarked
package dev.fixturegen.maven;

import org.jspecify.annotations.NullMarked;
