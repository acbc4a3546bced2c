package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.internal.name.Names;
import dev.fixturegen.db.internal.slim.SlimCells;
import fitnesse.slim.SlimSymbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;

/** The symbols that a page has set so far. Slim passes any other on as text, without a word. */
final class Symbols {
  private final Set<String> set = new HashSet<>();

  /** The symbols with which a page starts: those of its SuiteSetUp. */
  static Symbols before(SlimPage page) {
    SlimPage setUp = page.suiteSetUp();
    Symbols symbols = setUp == null ? new Symbols() : before(setUp);
    if (setUp != null) {
      setUp.tables().forEach(symbols::read);
    }
    return symbols;
  }

  /** Notes what the table sets. */
  void read(WikiTable table) {
    table.rows().forEach(this::read);
  }

  /** Warns of each symbol that the table uses and nothing before its row's end sets. */
  void check(WikiTable table, List<Diagnostic> diagnostics) {
    for (List<Cell> row : table.rows()) {
      read(row);
      row.stream()
          .filter(cell -> cell.text().contains("$"))
          .forEach(cell -> check(cell, diagnostics));
    }
  }

  private void read(List<Cell> row) {
    for (Cell cell : row) {
      if (SlimCells.isAssignment(cell.text())) {
        set.add(SlimSymbol.isSymbolAssignment(cell.text()));
      }
    }
  }

  private void check(Cell cell, List<Diagnostic> diagnostics) {
    Matcher symbol = SlimSymbol.SYMBOL_PATTERN.matcher(cell.text());
    while (symbol.find()) {
      String name = symbol.group(2);
      if (name != null && !set.contains(name)) {
        List<String> known = set.stream().sorted().map(other -> "$" + other).toList();
        diagnostics.add(
            Diagnostic.warning(
                cell.position(),
                "Nothing before this sets $%1$s. Put $%1$s= in an output cell above.%2$s"
                    .formatted(name, Names.suggestion(name, known))));
      }
    }
  }
}
