/**
 * What a test wrote, and putting it back. Five rules govern it:
 *
 * <ol>
 *   <li>Delete only a row that is proven new: we inserted it, or its key was absent before and it
 *       depends on our row or appeared in a watched table.
 *   <li>Put back only the cells that we changed, and only while they still hold what we wrote.
 *   <li>A value that is put back never passes through a lossy Java type or a cell's text.
 *   <li>Record the before-picture durably before the change commits.
 *   <li>What cannot be undone is refused before it is done, where that can be known. Otherwise the
 *       test fails and names table and key. Doubt leaves the row, and says so.
 * </ol>
 */
@NullMarked
package dev.fixturegen.rows.internal.undo;

import org.jspecify.annotations.NullMarked;
