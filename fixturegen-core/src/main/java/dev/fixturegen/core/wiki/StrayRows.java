package dev.fixturegen.core.wiki;

import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the lines that look like a table's rows, and that FitNesse takes for text. */
final class StrayRows {
  /** Blanks, seen or not, and what marks a list or a quotation. */
  static final String MARGIN = "(?:[\\h\\u200B\\uFEFF>*]|(?<=\\h)\\d\\.?)";

  private static final Pattern INDENTED =
      Pattern.compile(
          "(?:" + MARGIN + "{1,80}-?[!^]?|-?[!^] |[^|!^-][^|]{0,80} !?(?=\\|\\p{Lu}))\\|.*\\|\\h*");

  private String text = "";
  private int seenUntil;
  private int lastStrayEnd;

  void begin(String next) {
    text = next;
    seenUntil = -1;
    lastStrayEnd = Integer.MIN_VALUE;
  }

  /** What is wrong with the line, if this stretch of plain text holds one of its pipes. */
  Optional<String> in(int from, int to) {
    int pipe = Math.max(from, seenUntil);
    while (pipe < to && text.charAt(pipe) != '|') {
      pipe++;
    }
    if (pipe >= to) {
      return Optional.empty();
    }
    int start = text.lastIndexOf('\n', pipe) + 1;
    int end = text.indexOf('\n', pipe);
    seenUntil = end < 0 ? text.length() : end;
    Optional<String> fault = fault(start, text.substring(start, seenUntil));
    boolean goesOn = start == lastStrayEnd + 1;
    lastStrayEnd = fault.isPresent() ? seenUntil : lastStrayEnd;
    return goesOn ? Optional.empty() : fault;
  }

  private Optional<String> fault(int start, String line) {
    if (start == 0 && line.startsWith("\uFEFF")) {
      // A byte-order mark has a warning of its own.
      return Optional.empty();
    } else if (INDENTED.matcher(line).matches()) {
      return Optional.of(
          "This row does not start in the first column, so FitNesse takes it for text and runs none of it. Remove what stands before its |, or put an example in {{{...}}}.");
    }
    boolean followsRow =
        start > 1
            && text.substring(text.lastIndexOf('\n', start - 2) + 1, start)
                .matches("\\|.*\\|\\h*\n");
    return followsRow && line.stripTrailing().endsWith("|") && !line.matches("-?[!^]?\\|.*")
        ? Optional.of("This row lacks its first |, so FitNesse takes it for text. Add the |.")
        : Optional.empty();
  }
}
