/** The test's end: calls a service over HTTP and checks what it holds. */
@NullMarked
package dev.fixturegen.rest.internal.client;

import org.jspecify.annotations.NullMarked;
