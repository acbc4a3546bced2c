package dev.fixturegen.core.wiki;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import fitnesse.html.HtmlUtil;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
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

  static List<WikiTable> tablesOf(
      List<Expansion> page, Variables variables, Set<Diagnostic> warnings) {
    TableFinder finder = new TableFinder(variables, warnings);
    for (Expansion part : page) {
      finder.visit(part.document().nodes(), part);
    }
    finder.finishRaw();
    return finder.tables;
  }

  private void visit(List<Node> nodes, Expansion in) {
    for (Node node : nodes) {
      Expansion inner = node instanceof Node.Directive ? in.bound().get(node) : null;
      if (inner != null) {
        visit(inner.document().nodes(), inner);
      } else if (node instanceof Node.Literal literal) {
        addRaw(literal);
      } else if (node instanceof Node.Styled && (rawStart == null || holdsLiteral(node))) {
        visit(node.children(), in);
      } else if (rawStart != null) {
        raw.append(renderer.render(List.of(node), in));
      } else if (node instanceof Node.Table table) {
        add(table, in);
      } else if (node instanceof Node.Hash hash) {
        tables.addAll(HtmlTables.read(renderer.render(List.of(hash), in), at(hash.position())));
      } else if (!node.children().isEmpty()) {
        visit(node.children(), in);
      }
    }
  }

  /** Any literal may end the table that is being written in HTML. */
  private static boolean holdsLiteral(Node node) {
    return node instanceof Node.Literal
        || node instanceof Node.Directive
        || node.children().stream().anyMatch(TableFinder::holdsLiteral);
  }

  private void add(Node.Table table, Expansion in) {
    if (table.marked().isEmpty()) {
      tables.add(table.typed());
      return;
    }
    IdentityHashMap<Cell, String> html = new IdentityHashMap<>(table.marked().size());
    int tags = 0;
    for (Cell cell : table.marked()) {
      String rendered = renderer.cell(cell, in);
      html.put(cell, rendered);
      tags += HtmlTables.tagsIn(rendered);
      Limit.TAGS.check(tags, table.typed().firstCell().position());
    }
    if (tags > 0) {
      warnings.addAll(MarkupWarnings.of(table, html, in, Scan.MOST_WARNINGS - warnings.size()));
      String written =
          HtmlTables.write(
              table,
              cell -> cell.hasMarkup() ? requireNonNull(html.get(cell)) : renderer.cell(cell, in));
      tables.addAll(HtmlTables.read(written, table.typed()));
    } else {
      List<List<Cell>> rows = new ArrayList<>(table.typed().rows().size());
      for (List<Cell> row : table.typed().rows()) {
        rows.add(unescaped(row, html));
      }
      tables.add(new WikiTable(rows));
    }
  }

  /** The row itself, unless it has markup. */
  private static List<Cell> unescaped(List<Cell> row, IdentityHashMap<Cell, String> html) {
    List<Cell> cells = null;
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i).hasMarkup()) {
        String text = requireNonNull(html.get(row.get(i)));
        cells = cells == null ? new ArrayList<>(row) : cells;
        cells.set(i, row.get(i).reading(text.equals("&nbsp;") ? "" : unescape(text)));
      }
    }
    return cells == null ? row : cells;
  }

  private static String unescape(String html) {
    return html.indexOf('&') < 0 ? html : HtmlUtil.unescapeHTML(html);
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
