package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Finds the cells whose text FitNesse turns into HTML though the tester hardly meant it to. */
final class MarkupWarnings {
  private static final String FIX = " Start the table with !| or write the text in !-...-!.";
  private static final int QUOTED = 60;

  private MarkupWarnings() {}

  /** The map has the HTML of the cells with markup. */
  static List<Diagnostic> of(
      Node.Table table, IdentityHashMap<Cell, String> html, Expansion in, int most) {
    if (table.typed().firstCell().text().equalsIgnoreCase("comment")) {
      return List.of();
    }
    return table.marked().stream()
        .flatMap(
            cell ->
                complaint(cell, cell.markup(), in)
                    .or(() -> failedExpression(html.getOrDefault(cell, "")))
                    .map(text -> Diagnostic.warning(cell.position(), text))
                    .stream())
        .limit(Math.max(0, most))
        .toList();
  }

  private static Optional<String> complaint(Cell cell, List<Node> nodes, Expansion in) {
    for (Node node : nodes) {
      Expansion inner = in.bound().get(node);
      Optional<String> found =
          inner == null ? complaint(cell, node) : complaint(cell, inner.document().nodes(), inner);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<String> complaint(Cell cell, Node node) {
    if (node instanceof Node.Variable use) {
      return Optional.of(
          "No page defines ${%s}, so the fixture gets the words 'undefined variable' unless the test run sets it. Add !define %s {...}."
              .formatted(use.name(), use.name()));
    }
    if (node instanceof Node.WikiWord word) {
      return arrives("'" + word.path() + "' is a WikiWord");
    }
    String typed = "'" + cell.text().substring(0, Math.min(QUOTED, cell.text().length())) + "'";
    if (node instanceof Node.Html own && own.html().contains("mailto:")) {
      return arrives(typed + " holds an e-mail address");
    }
    return node instanceof Node.Styled && !cell.text().startsWith("!(")
        ? arrives(typed + " holds a URL or wiki markup")
        : Optional.empty();
  }

  private static Optional<String> failedExpression(String html) {
    return html.contains(Arithmetic.FAILURE)
        ? Optional.of(
            "The expression in this cell has no value when the page is read. Use only numbers and"
                + " defined variables in ${= =}.")
        : Optional.empty();
  }

  private static Optional<String> arrives(String cause) {
    return Optional.of(cause + ", so FitNesse hands it to the fixture as HTML." + FIX);
  }
}
