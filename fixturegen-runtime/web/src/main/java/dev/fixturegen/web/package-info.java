/** Browser steps that read as use cases, for Slim script tables and for JUnit. */
@NullMarked
package dev.fixturegen.web;

import org.jspecify.annotations.NullMarked;
