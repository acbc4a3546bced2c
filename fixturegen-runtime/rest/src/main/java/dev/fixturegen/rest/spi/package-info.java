/** What a project implements to run generated tests against its real service. */
@NullMarked
package dev.fixturegen.rest.spi;

import org.jspecify.annotations.NullMarked;
