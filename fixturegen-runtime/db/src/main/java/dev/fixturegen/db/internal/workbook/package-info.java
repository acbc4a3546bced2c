/** Runs the tests that the build made of workbook sheets. */
@NullMarked
package dev.fixturegen.db.internal.workbook;

import org.jspecify.annotations.NullMarked;
