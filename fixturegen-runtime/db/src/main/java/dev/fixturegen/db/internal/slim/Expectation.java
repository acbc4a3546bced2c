package dev.fixturegen.db.internal.slim;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.value.Literals;
import fitnesse.html.HtmlUtil;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one cell expects of a column. Slim compares strings, so a value that is right by its type is
 * handed back in the cell's own spelling.
 */
public final class Expectation {
  private static final int MAX_SHOWN = 2000;

  /** Invisible, but it stops FitNesse from taking a value for HTML and rendering it. */
  private static final String NOT_HTML = "\u200B";

  private final Column column;
  private final String cell;
  private final Predicate<@Nullable Object> byType;
  private final boolean open;
  private final boolean comparison;

  public Expectation(Literals literals, Column column, String cell) {
    this.column = column;
    this.cell = cell;
    this.open = cell.isEmpty() || SlimCells.isAssignment(cell);
    this.comparison = !open && SlimCells.isComparison(cell);
    this.byType = open ? value -> false : literals.expectation(column, TypedText.recover(cell));
  }

  /** The cell as Slim gave it. */
  public String text() {
    return cell;
  }

  /** Whether any value will do, as for a blank cell or {@code $name=}. */
  public boolean isOpen() {
    return open;
  }

  /** Whether Slim will accept what {@link #answer} gives for the value. */
  public boolean accepts(@Nullable Object value) {
    return open
        || byType.test(value)
        || (comparison && SlimCells.holds(cell, Literals.cellFor(column.type(), value)));
  }

  /** The text to hand to Slim for the value. */
  public String answer(@Nullable Object value) {
    if (byType.test(value)) {
      return cell;
    }
    return comparison || SlimCells.isAssignment(cell)
        ? Literals.cellFor(column.type(), value)
        : shown(column, value);
  }

  /** The value as text that a result page can safely show. */
  public static String shown(Column column, @Nullable Object value) {
    String text = Literals.cellFor(column.type(), value);
    if (text.length() > MAX_SHOWN) {
      text = text.substring(0, MAX_SHOWN) + "... (" + text.length() + " characters)";
    }
    boolean mayBeRendered =
        text.contains("<")
            && (HtmlUtil.isValidTableCellContent(text)
                || text.startsWith("$")
                || text.startsWith("["));
    return mayBeRendered ? NOT_HTML + text : text;
  }
}
