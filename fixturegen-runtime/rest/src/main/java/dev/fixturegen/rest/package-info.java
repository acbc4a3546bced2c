/** What generated REST mocks and tests call. */
@NullMarked
package dev.fixturegen.rest;

import org.jspecify.annotations.NullMarked;
