/** Gherkin features, as REST mocks and the tests for the real service. */
@NullMarked
package dev.fixturegen.core.feature;

import org.jspecify.annotations.NullMarked;
