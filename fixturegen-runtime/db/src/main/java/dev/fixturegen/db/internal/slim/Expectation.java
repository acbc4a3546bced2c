package dev.fixturegen.db.internal.slim;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.value.Comparison;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Pasted;
import fitnesse.html.HtmlUtil;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one cell expects of a column. Slim compares strings and doubles, so a value that is right by
 * its type is handed back in the cell's own spelling, and a wrong one that Slim would pass is not
 * handed back at all.
 */
public final class Expectation {
  private static final int MAX_SHOWN = 2000;

  /** Invisible, but it stops FitNesse from taking a value for HTML and rendering it. */
  private static final String NOT_HTML = "\u200B";

  private final Literals literals;
  private final Column column;
  private final String cell;
  private final Predicate<@Nullable Object> test;
  private final boolean open;
  private final boolean comparison;

  public Expectation(Literals literals, Column column, String cell) {
    this.literals = literals;
    this.column = column;
    this.cell = cell;
    this.open = cell.isEmpty() || SlimCells.isAssignment(cell);
    String typed = TypedText.recover(cell);
    // A symbol that this very table sets is known only to Slim.
    Optional<Predicate<@Nullable Object>> compared =
        open || SlimCells.hasSymbol(cell)
            ? Optional.empty()
            : Comparison.in(literals, column, typed);
    Predicate<@Nullable Object> equal = open ? value -> true : literals.expectation(column, typed);
    this.comparison = compared.isPresent() || SlimCells.isComparison(cell);
    this.test = compared.map(equal::or).orElse(equal);
  }

  /** The cell as Slim gave it. */
  public String text() {
    return cell;
  }

  /** Whether any value will do, as for a blank cell or {@code $name=}. */
  public boolean isOpen() {
    return open;
  }

  /** Whether the value is right. */
  public boolean accepts(@Nullable Object value) {
    return test.test(value);
  }

  /** The text to hand to Slim for the value. */
  public String answer(@Nullable Object value) {
    if (open) {
      // Slim shows a fixture $name= as a blank cell, so any such answer may become a symbol.
      return inert(literals.cellThatGives(column.type(), value));
    }
    String hint = value instanceof String text ? Pasted.hiddenDifference(text, cell) : "";
    return accepts(value) ? cell : shown(column, value) + hint;
  }

  /** The same for a cell that Slim judges by itself. A comparison shows what it was made with. */
  public String verdict(@Nullable Object value) {
    String answer = comparison && !open ? shown(column, value) : answer(value);
    if (accepts(value)) {
      return passesInSlim(answer) ? answer : cell;
    } else if (passesInSlim(answer)) {
      throw new FixtureException(complaint(value));
    }
    return answer;
  }

  /** Whether Slim takes this answer to be right. */
  boolean passesInSlim(String answer) {
    return open || cell.equals(answer) || (comparison && SlimCells.holds(cell, answer));
  }

  /** Says that the value is wrong, as Slim would. */
  String complaint(@Nullable Object value) {
    return "[%s] expected [%s]%s"
        .formatted(shown(column, value), cell, value == null ? ", which NULL never is" : "");
  }

  /** The value as text that a result page can safely show. */
  public static String shown(Column column, @Nullable Object value) {
    String text = Literals.cellFor(column.type(), value);
    if (text.length() > MAX_SHOWN) {
      text = text.substring(0, MAX_SHOWN) + "... (" + text.length() + " characters)";
    }
    return inert(text);
  }

  private static String inert(String text) {
    boolean mayBeRendered =
        text.contains("<")
            && (HtmlUtil.isValidTableCellContent(text)
                || text.startsWith("$")
                || text.startsWith("["));
    return mayBeRendered ? NOT_HTML + text : text;
  }
}
