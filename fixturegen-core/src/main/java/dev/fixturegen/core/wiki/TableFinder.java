package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import fitnesse.html.HtmlUtil;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the outermost tables of an expanded page, with each cell as Slim gets it. */
final class TableFinder {
  private static final Pattern TABLE_TAG = Pattern.compile("(?i)<(/?)table(?=[\\s>])");

  private final HtmlRenderer renderer;
  private final Set<Diagnostic> warnings;
  private final List<WikiTable> tables = new ArrayList<>();

  /** A table written in HTML, which may run through many literals and the markup between them. */
  private final StringBuilder raw = new StringBuilder();

  private @Nullable Position rawStart;
  private int rawDepth;

  private TableFinder(Variables variables, Set<Diagnostic> warnings) {
    renderer = new HtmlRenderer(variables);
    this.warnings = warnings;
  }

  static List<WikiTable> tablesOf(Expansion page, Variables variables, Set<Diagnostic> warnings) {
    TableFinder finder = new TableFinder(variables, warnings);
    finder.visit(page.document().nodes(), page);
    finder.finishRaw();
    return finder.tables;
  }

  private void visit(List<Node> nodes, Expansion in) {
    for (Node node : nodes) {
      Expansion inner = in.bound().get(node);
      if (inner != null) {
        visit(inner.document().nodes(), inner);
      } else if (node instanceof Node.Literal literal) {
        addRaw(literal);
      } else if (node instanceof Node.Styled styled) {
        visit(styled.children(), in);
      } else if (rawStart != null) {
        raw.append(renderer.render(List.of(node), in));
      } else if (node instanceof Node.Table table) {
        add(table, in);
      } else if (node instanceof Node.Hash hash) {
        tables.addAll(HtmlTables.read(renderer.render(List.of(hash), in), at(hash.position())));
      } else {
        visit(node.children(), in);
      }
    }
  }

  private void add(Node.Table table, Expansion in) {
    if (table.markup().isEmpty()) {
      tables.add(table.typed());
      return;
    }
    Map<Cell, String> html = new HashMap<>();
    int tags = 0;
    for (Cell cell : table.markup().keySet()) {
      String rendered = renderer.cell(table, cell, in);
      html.put(cell, rendered);
      tags += HtmlTables.tagsIn(rendered);
      Limit.TAGS.check(tags, table.typed().firstCell().position());
    }
    if (tags > 0) {
      warnings.addAll(MarkupWarnings.of(table, html, in, Scan.MOST_WARNINGS - warnings.size()));
      String written =
          HtmlTables.write(
              table,
              cell -> html.containsKey(cell) ? html.get(cell) : renderer.cell(table, cell, in));
      tables.addAll(HtmlTables.read(written, table.typed()));
    } else {
      List<List<Cell>> rows = new ArrayList<>(table.typed().rows());
      rows.replaceAll(
          row -> {
            List<Cell> cells = new ArrayList<>(row);
            cells.replaceAll(cell -> unescaped(cell, html.get(cell)));
            return cells;
          });
      tables.add(new WikiTable(rows));
    }
  }

  private static Cell unescaped(Cell typed, @Nullable String html) {
    if (html == null) {
      return typed;
    }
    String text = html.indexOf('&') < 0 ? html : HtmlUtil.unescapeHTML(html);
    return new Cell(html.equals("&nbsp;") ? "" : text, typed.position());
  }

  private void addRaw(Node.Literal literal) {
    Matcher tags = TABLE_TAG.matcher(literal.html());
    while (tags.find()) {
      boolean opens = tags.group(1).isEmpty();
      rawDepth = Math.max(0, rawDepth + (opens ? 1 : -1));
      rawStart = rawStart == null && opens ? literal.position() : rawStart;
    }
    if (rawStart != null) {
      raw.append(literal.html());
    }
    if (rawDepth == 0) {
      finishRaw();
    }
  }

  private void finishRaw() {
    if (rawStart != null) {
      tables.addAll(HtmlTables.read(raw.toString(), at(rawStart)));
      raw.setLength(0);
      rawStart = null;
    }
  }

  private static WikiTable at(Position position) {
    return new WikiTable(List.of(List.of(new Cell("", position))));
  }
}
