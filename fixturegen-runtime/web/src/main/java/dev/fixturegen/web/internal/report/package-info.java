/** Writes the static HTML report. */
@NullMarked
package dev.fixturegen.web.internal.report;

import org.jspecify.annotations.NullMarked;
