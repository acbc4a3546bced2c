/** Resolves tables against the schema into plans for classes, and reports every mistake. */
@NullMarked
package dev.fixturegen.core.plan;

import org.jspecify.annotations.NullMarked;
