package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;
import fitnesse.html.HtmlUtil;
import fitnesse.wikitext.parser.Collapsible;
import java.util.List;
import util.GracefulNamer;

/**
 * Writes the HTML that FitNesse would, since that is what a cell with markup sends to a fixture.
 */
final class HtmlRenderer {
  /** Stands at both ends of a literal, so that trimming a cell spares the literal's blanks. */
  private static final String GUARD = "\uFFFF";

  private final Variables variables;
  private int depth;

  HtmlRenderer(Variables variables) {
    this.variables = variables;
  }

  String render(Expansion expansion) {
    return render(expansion.document().nodes(), expansion);
  }

  String render(List<Node> nodes, Expansion in) {
    return html(nodes, in).replace(GUARD, "");
  }

  String cell(Cell cell, Expansion in) {
    return cell.hasMarkup()
        ? html(cell.markup(), in).trim().replace(GUARD, "")
        : escape(cell.text());
  }

  private String html(List<Node> nodes, Expansion in) {
    // Markup and includes each nest within their limit, but may do so in turn.
    if (++depth > 4 * Limit.NESTING.maximum()) {
      throw Limit.NESTING.exceededAt(Position.startOf(in.named().file()));
    }
    StringBuilder html = new StringBuilder();
    for (Node node : nodes) {
      html.append(html(node, in));
      if (html.length() > Limit.EXPANSION.maximum()) {
        throw Limit.EXPANSION.exceededAt(Position.startOf(in.named().file()));
      }
    }
    depth--;
    return html.toString();
  }

  private String html(Node node, Expansion in) {
    if (node instanceof Node.Text text) {
      return escape(text.text());
    } else if (node instanceof Node.Paragraphs prose) {
      return Prose.html(prose.text());
    } else if (node instanceof Node.Html own) {
      return own.html();
    } else if (node instanceof Node.Literal literal) {
      return GUARD + literal.html() + GUARD;
    } else if (node instanceof Node.Styled styled) {
      return styled.style().apply(html(styled.children(), in));
    } else if (node instanceof Node.WikiWord word) {
      return link(word.path(), label(word.path(), in), word.path(), in);
    } else if (node instanceof Node.Alias alias) {
      return alias(alias, in);
    } else if (node instanceof Node.Expression expression) {
      return Arithmetic.evaluate(html(expression.children(), in), value("FORMAT_LOCALE", in));
    } else if (node instanceof Node.Table table) {
      return HtmlTables.write(table, cell -> cell(cell, in));
    } else if (node instanceof Node.Hash hash) {
      return HtmlTables.writeHash(
          hash.children().stream().map(part -> html(part, in).trim()).toList());
    } else if (node instanceof Node.Directive directive) {
      return directive(directive, in);
    }
    return in.named().properties().help();
  }

  private String directive(Node.Directive directive, Expansion in) {
    Expansion inner = in.bound().get(directive);
    String content = inner == null ? "" : html(inner.document().nodes(), inner);
    if (directive instanceof Node.Variable use) {
      return inner == null ? meta("undefined variable: " + use.name()) : content;
    } else if (directive instanceof Node.Define define) {
      return defined(define.name(), define.value().text());
    } else if (directive instanceof Node.Copy copy) {
      return defined(copy.name(), value(copy.original(), in));
    } else if (directive instanceof Node.Include include) {
      boolean bare = include.option().equals("-seamless") || include.option().equals("-h");
      return bare
          ? content
          : Collapsible.generateHtml("", "Included page: " + include.page(), content);
    }
    return "";
  }

  private String alias(Node.Alias alias, Expansion in) {
    String label = html(alias.children(), in);
    if (!alias.children().isEmpty() && alias.children().get(0) instanceof Node.WikiWord) {
      return label;
    }
    String target = HtmlUtil.unescapeHTML(render(alias.target(), in));
    int word = target.isEmpty() ? 0 : Words.wikiWordLength(target, 0, target.length());
    if (word > 0 || PagePaths.isPath(target)) {
      String path = word > 0 ? target.substring(0, word) : target;
      return PagePaths.resolve(in.named(), path).isEmpty()
          ? link(path, label, label, in)
          : anchor(
              PagePaths.qualify(in.named(), path) + escape(target.substring(path.length())), label);
    }
    return anchor(target.replaceFirst("^http://(?=files/)", ""), label);
  }

  private String label(String path, Expansion in) {
    return escape(value("REGRACE_LINK", in).equals("true") ? GracefulNamer.regrace(path) : path);
  }

  private static String link(String path, String label, String labelIfMissing, Expansion in) {
    String address = PagePaths.qualify(in.named(), path);
    if (PagePaths.resolve(in.named(), path).isPresent()) {
      return anchor(address, label);
    }
    return labelIfMissing.equals("FitNesse")
        ? "<span class=\"fitnesse\">FitNesse</span>"
        : labelIfMissing
            + "<a title=\"create page\" href=\""
            + address
            + "?edit&amp;nonExistent=true\">[?]</a>";
  }

  private String value(String variable, Expansion in) {
    return variables.find(variable, in.named()).map(Source::text).orElse("");
  }

  private static String anchor(String address, String label) {
    return "<a href=\"" + address + "\">" + label + "</a>";
  }

  private static String defined(String name, String value) {
    return meta("variable defined: " + name + "=" + escape(value)) + "\n";
  }

  private static String meta(String html) {
    return "<span class=\"meta\">" + html + "</span>";
  }

  private static String escape(String typed) {
    boolean harmless = typed.indexOf('&') < 0 && typed.indexOf('<') < 0 && typed.indexOf('>') < 0;
    return harmless ? typed : HtmlUtil.escapeHTML(HtmlUtil.unescapeWiki(typed));
  }
}
