package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;
import fitnesse.testsystems.slim.HtmlTable;
import fitnesse.testsystems.slim.HtmlTableScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Takes tables through HTML and back, as FitNesse does with all of them. Only those with tags in
 * them need it: its HTML parser repairs tags, and a tag in a literal can add cells.
 */
final class HtmlTables {

  private HtmlTables() {}

  static String write(Node.Table table, Function<Cell, String> htmlOfCell) {
    List<List<Cell>> rows = table.typed().rows();
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    StringBuilder html =
        new StringBuilder(table.plainText() ? "<table class=\"plain_text_table\">\n" : "<table>\n");
    for (int r = 0; r < rows.size(); r++) {
      List<Cell> row = rows.get(r);
      html.append(r == 0 && table.hidden() ? "\t<tr class=\"hidden\">\n" : "\t<tr>\n");
      for (int c = 0; c < row.size(); c++) {
        boolean stretched = c == row.size() - 1 && row.size() < width;
        html.append(stretched ? "\t\t<td colspan=\"" + (width - c) + "\">" : "\t\t<td>");
        html.append(htmlOfCell.apply(row.get(c))).append("</td>\n");
      }
      html.append("\t</tr>\n");
    }
    return html.append("</table>\n").toString();
  }

  static String writeHash(List<String> keysAndValues) {
    StringBuilder html = new StringBuilder("<table class=\"hash_table\">\n");
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      html.append("\t<tr class=\"hash_row\">\n")
          .append("\t\t<td class=\"hash_key\">" + keysAndValues.get(i) + "</td>\n")
          .append("\t\t<td class=\"hash_value\">" + keysAndValues.get(i + 1) + "</td>\n")
          .append("\t</tr>\n");
    }
    return html.append("</table>\n").toString();
  }

  static int tagsIn(String html) {
    int tags = 0;
    for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at + 1)) {
      tags++;
    }
    return tags;
  }

  /** The tables in the HTML. Each cell takes the position of the nearest cell of the model. */
  static List<WikiTable> read(String html, WikiTable model) {
    Position start = model.firstCell().position();
    Limit.TAGS.check(tagsIn(html), start);
    try {
      List<WikiTable> tables = new ArrayList<>();
      for (HtmlTable table : new HtmlTableScanner(html)) {
        List<List<Cell>> rows = rowsOf(table, model);
        if (!rows.isEmpty()) {
          tables.add(new WikiTable(rows));
        }
      }
      return tables;
    } catch (StackOverflowError | RuntimeException e) {
      // It also fails on a table with nothing in it.

      throw new Unreadable(
          start,
          "FitNesse's HTML parser fails on the tags here. Close them, and give each table a row.");
    }
  }

  private static List<List<Cell>> rowsOf(HtmlTable table, WikiTable model) {
    List<List<Cell>> rows = new ArrayList<>();
    for (int r = 0; r < table.getRowCount(); r++) {
      List<Cell> row = new ArrayList<>();
      for (int c = 0; c < table.getColumnCountInRow(r); c++) {
        Position position = nearest(nearest(model.rows(), r), c).position();
        row.add(new Cell(table.getCellContents(c, r), position));
      }
      if (!row.isEmpty()) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static <T> T nearest(List<T> list, int index) {
    return list.get(Math.min(index, list.size() - 1));
  }
}
