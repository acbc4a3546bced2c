package dev.fixturegen.db.internal.suite;

import fitnesse.html.HtmlUtil;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lists the cells that a result page marks as wrong. It reads the page itself, since FitNesse tells
 * listeners nothing of the cells in query tables and table tables.
 */
final class WrongCells {
  private static final int MAX_LISTED = 25;
  private static final int MAX_LENGTH = 400;
  private static final Pattern TAG = Pattern.compile("<(/?)(\\w+)([^>]*)>");
  private static final Pattern WRONG =
      Pattern.compile("class=\"(?:fail|error|exception-detail)\\b");

  private final List<String> found = new ArrayList<>();
  private final Deque<Grid> open = new ArrayDeque<>();

  /** A table being read. */
  private static final class Grid {
    final List<List<String>> rows = new ArrayList<>();
    final StringBuilder text = new StringBuilder();
    boolean wrong;
  }

  private WrongCells() {}

  /** One line for each wrong cell, with its table, row and header. */
  static List<String> in(String html) {
    WrongCells cells = new WrongCells();
    Matcher tag = TAG.matcher(html);
    for (int at = 0; tag.find(); at = tag.end()) {
      cells.read(html.substring(at, tag.start()), tag.group(1) + tag.group(2), tag.group(3));
    }
    List<String> listed = new ArrayList<>(cells.found.stream().limit(MAX_LISTED).toList());
    if (cells.found.size() > MAX_LISTED) {
      listed.add("and " + (cells.found.size() - MAX_LISTED) + " more");
    }
    return listed;
  }

  private void read(String textBefore, String tag, String attributes) {
    Grid grid = open.peek();
    if (grid != null) {
      grid.text.append(textBefore);
    }
    if (tag.equals("table")) {
      open.push(new Grid());
    } else if (grid != null) {
      switch (tag) {
        case "/table" -> open.pop();
        case "tr" -> grid.rows.add(new ArrayList<>());
        case "td" -> grid.text.setLength(0);
        case "/td" -> endCell(grid);
        default -> {
          // Only its class matters.
        }
      }
      grid.wrong |= !tag.equals("td") && WRONG.matcher(attributes).find();
    }
  }

  private void endCell(Grid grid) {
    String text = HtmlUtil.unescapeHTML(grid.text.toString()).strip().replaceAll("\\s+", " ");
    if (grid.rows.isEmpty()) {
      return;
    }
    List<String> row = grid.rows.get(grid.rows.size() - 1);
    row.add(text);
    if (grid.wrong && !text.isEmpty()) {
      found.add(place(grid, row.size() - 1) + shortened(text));
    }
    grid.wrong = false;
  }

  private static String place(Grid grid, int column) {
    int row = grid.rows.size();
    if (row == 1 || grid.rows.get(0).isEmpty()) {
      return "";
    }
    List<String> headers = grid.rows.get(1);
    boolean isScript = grid.rows.get(0).get(0).toLowerCase(Locale.ROOT).startsWith("script");
    String header =
        !isScript && row > 2 && column < headers.size() ? ", " + headers.get(column) : "";
    return shortened(grid.rows.get(0).get(0)) + ", row " + row + header + ": ";
  }

  private static String shortened(String text) {
    return text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
  }
}
