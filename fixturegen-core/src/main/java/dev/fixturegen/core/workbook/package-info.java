/** Turns Excel workbooks into JUnit tests, XML and whatever stylesheets make of that. */
@NullMarked
package dev.fixturegen.core.workbook;

import org.jspecify.annotations.NullMarked;
