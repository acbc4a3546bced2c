/** Requests and replies, whether they cross a socket or not. */
@NullMarked
package dev.fixturegen.rest.internal.http;

import org.jspecify.annotations.NullMarked;
