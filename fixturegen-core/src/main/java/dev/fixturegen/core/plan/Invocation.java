package dev.fixturegen.core.plan;

import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.internal.slim.TypedText;
import fitnesse.testsystems.slim.tables.Disgracer;
import java.util.ArrayList;
import java.util.List;

/**
 * A table that makes Slim construct a class.
 *
 * @param name what the first cell calls it, after aliases and without the table's type
 * @param imports the packages imported before it, newest first, as Slim searches them
 */
public record Invocation(
    String page, Style style, String name, WikiTable table, List<String> imports) {

  static final int FIRST_DATA_ROW = 2;

  /** How Slim drives the class. */
  public enum Style {
    DECISION,
    /** The queries come in the order of how much they demand. */
    SUBSET,
    QUERY,
    ORDERED,
    TABLE;

    public boolean isQuery() {
      return this != DECISION && this != TABLE;
    }
  }

  /** The name that Slim looks up, which may hold a package. */
  String className() {
    return Disgracer.disgraceClassName(name);
  }

  /** The class's name without its package. */
  public String simpleName() {
    String className = className();
    return className.substring(className.lastIndexOf('.') + 1);
  }

  /** The packages in which Slim looks for the simple name, in order. */
  List<String> searchPath() {
    String className = className();
    int dot = className.lastIndexOf('.');
    if (dot >= 0) {
      return List.of(className.substring(0, dot));
    }
    List<String> path = new ArrayList<>(imports);
    path.add(0, "");
    return path;
  }

  /** The same with the name as it was typed, before FitNesse made links in it. */
  Invocation asTyped() {
    String typed = TypedText.recover(name);
    return typed.equals(name) ? this : new Invocation(page, style, typed, table, imports);
  }

  /** The cells after the first in the first row. */
  List<Cell> arguments() {
    List<Cell> first = table.rows().get(0);
    return first.subList(1, first.size());
  }

  /** The second row, if any. */
  List<Cell> headers() {
    return table.rows().size() > 1 ? table.rows().get(1) : List.of();
  }

  /** The same, to be kept without its page. */
  Invocation detached() {
    return new Invocation(page, style, name, table.detached(), imports);
  }

  /** All that decides which class the table needs. It is equal for tables that are alike. */
  String heading() {
    StringBuilder heading = new StringBuilder(128).append(style.name());
    heading.append(table.rows().get(0).size()).append(' ').append(imports.size());
    addPart(name, heading);
    for (String imported : imports) {
      addPart(imported, heading);
    }
    for (Cell header : headers()) {
      addPart(header.text(), heading);
    }
    return heading.toString();
  }

  /** The rows below the header. */
  List<List<Cell>> dataRows() {
    return table.rows().subList(Math.min(FIRST_DATA_ROW, table.rows().size()), table.rows().size());
  }

  /** With its length, since a cell can hold any separator. */
  private static void addPart(String part, StringBuilder heading) {
    heading.append(' ').append(part.length()).append(':').append(part);
  }
}
