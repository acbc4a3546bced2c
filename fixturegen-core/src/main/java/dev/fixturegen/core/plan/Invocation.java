package dev.fixturegen.core.plan;

import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.internal.slim.TypedText;
import fitnesse.testsystems.slim.tables.Disgracer;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table that makes Slim construct a class.
 *
 * @param name what the first cell calls it, after aliases and without the table's type
 * @param imports the packages imported before it, newest first, as Slim searches them
 */
public record Invocation(
    String page, Style style, String name, WikiTable table, List<String> imports) {

  /** How Slim drives the class. */
  public enum Style {
    DECISION,
    QUERY,
    TABLE
  }

  /** The name that Slim looks up, which may hold a package. */
  String className() {
    return Disgracer.disgraceClassName(name);
  }

  String simpleName() {
    return className().substring(className().lastIndexOf('.') + 1);
  }

  /** The packages in which Slim looks for the simple name, in order. */
  List<String> searchPath() {
    int dot = className().lastIndexOf('.');
    return dot >= 0
        ? List.of(className().substring(0, dot))
        : Stream.concat(Stream.of(""), imports.stream()).toList();
  }

  /** The same with the name as it was typed, before FitNesse made links in it. */
  Invocation asTyped() {
    return new Invocation(page, style, TypedText.recover(name), table, imports);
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

  /** The rows below the header. */
  List<List<Cell>> dataRows() {
    return table.rows().subList(Math.min(2, table.rows().size()), table.rows().size());
  }
}
