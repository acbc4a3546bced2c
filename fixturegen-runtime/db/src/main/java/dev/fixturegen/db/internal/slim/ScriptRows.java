package dev.fixturegen.db.internal.slim;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The rows of a script or scenario that FitNesse cannot run. */
public final class ScriptRows {
  private static final Map<String, String> NEEDS =
      Map.of(
          "start", "a class",
          "check", "an action and its expected value",
          "check not", "an action and a value",
          "ensure", "an action",
          "reject", "an action",
          "show", "an action");

  private ScriptRows() {}

  /** Whether a table with this first cell has such rows. */
  public static boolean areIn(String firstCell) {
    return firstCell.equalsIgnoreCase("script")
        || firstCell.regionMatches(true, 0, "script:", 0, "script:".length())
        || firstCell.equalsIgnoreCase("scenario");
  }

  /** What the row lacks, given its first cell and how many it has. */
  public static Optional<String> fault(String first, int cells) {
    if (cells > 2) {
      return Optional.empty();
    }
    String keyword = first.toLowerCase(Locale.ROOT);
    String need = SlimCells.isAssignment(first) ? "an action" : NEEDS.get(keyword);
    return need != null && (cells == 1 || keyword.startsWith("check"))
        ? Optional.of("'%s' needs %s in the cells after it.".formatted(first, need))
        : Optional.empty();
  }
}
