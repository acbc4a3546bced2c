package dev.fixturegen.db.junit;

import dev.fixturegen.db.internal.workbook.SheetRun;
import dev.fixturegen.db.internal.workbook.SpecReader;
import dev.fixturegen.rows.internal.Settings;

/**
 * Runs one sheet of a workbook as a test.
 *
 * <pre>
 * &#64;Test
 * void newBox() {
 *   WorkbookSheet.run("specs/Volumes/NewBox.xml");
 * }
 * </pre>
 */
public final class WorkbookSheet {
  private WorkbookSheet() {}

  /**
   * Inserts the preconditions, calls the actions, judges the results and cleans up. A failure names
   * workbook, sheet and cell.
   *
   * @param spec the sheet's XML, from {@code META-INF/fixturegen} on the test classpath
   */
  public static void run(String spec) {
    Settings.withdrawPasswords();
    SheetRun.run(SpecReader.read(spec));
  }
}
