package dev.fixturegen.core.coverage;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbered rules under a page's {@code Requirements} heading. */
final class Requirements {
  private static final Pattern HEADING = Pattern.compile("!([1-6])\\s+(.*)");
  private static final Pattern TITLE = Pattern.compile("(?i)[\\s']*requirements[\\s':]*");
  private static final Pattern LIST_ITEM = Pattern.compile("(\\s++)(\\d{1,4}|\\*) (.*)");
  private static final Pattern TYPED =
      Pattern.compile("\\s*+(\\d{1,4}(?:\\.\\d{1,4}){0,9})([.)]?)\\s++(.*)");
  private static final int OUTSIDE = 0;

  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** The list items that the next one may lie in or follow, innermost first. */
  private final Deque<Item> open = new ArrayDeque<>();

  private int level = OUTSIDE;

  /** A bullet has no number, and passes on that of the rule above it. */
  private record Item(int indent, String prefix, int count) {
    String prefixOfChildren() {
      return count == 0 ? prefix : prefix + count + ".";
    }
  }

  private Requirements() {}

  /** The rules by their numbers, in the page's order. */
  static Outcome<Map<String, Rule>> of(List<Line> lines) {
    Requirements requirements = new Requirements();
    lines.forEach(requirements::read);
    return new Outcome<>(requirements.rules, requirements.diagnostics);
  }

  private void read(Line line) {
    Matcher heading = HEADING.matcher(line.text());
    Matcher item = LIST_ITEM.matcher(line.text());
    Matcher typed = TYPED.matcher(line.text());
    if (level != OUTSIDE && item.matches()) {
      readItem(item, line);
      return;
    }
    open.clear();
    if (heading.matches()) {
      int depth = Integer.parseInt(heading.group(1));
      if (level == OUTSIDE || depth <= level) {
        level = TITLE.matcher(heading.group(2)).matches() ? depth : OUTSIDE;
      }
    } else if (level != OUTSIDE
        && typed.matches()
        && (typed.group(1).contains(".") || !typed.group(2).isEmpty())) {
      add(typed.group(1), typed.group(3), line, "Give it another number.");
    }
  }

  /** FitNesse numbers items by their place, whatever digit was typed. */
  private void readItem(Matcher match, Line line) {
    int indent = match.group(1).length();
    int before = 0;
    while (!open.isEmpty() && open.element().indent >= indent) {
      before = open.pop().count;
    }
    String prefix = open.isEmpty() ? "" : open.element().prefixOfChildren();
    boolean isBullet = match.group(2).equals("*");
    open.push(new Item(indent, prefix, isBullet ? 0 : before + 1));
    if (!isBullet) {
      add(
          prefix + (before + 1),
          match.group(3),
          line,
          "FitNesse starts again at 1 after any line that is not in the list. Remove that line, or type each number, as in '7. Text'.");
    }
  }

  private void add(String number, String text, Line line, String advice) {
    Rule first = rules.putIfAbsent(number, new Rule(number, Line.plain(text).strip(), line.at(0)));
    if (first != null) {
      diagnostics.add(
          Diagnostic.error(
              line.at(0),
              "Line %d is rule %s already. %s".formatted(first.position().line(), number, advice)));
    }
  }
}
