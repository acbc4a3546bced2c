package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.internal.name.Names;
import fitnesse.slim.SlimSymbol;
import java.util.ArrayList;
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

  /** Whether Slim would replace part of the text. */
  static boolean areIn(String text) {
    int dollar = text.indexOf('$');
    return dollar >= 0
        && dollar + 1 < text.length()
        && (Character.isLetter(text.charAt(dollar + 1))
            || SlimSymbol.SYMBOL_PATTERN.matcher(text).find());
  }

  /** Warns of each symbol that the table uses and nothing before its row's end sets. */
  void check(WikiTable table, List<Diagnostic> diagnostics) {
    for (List<Cell> row : table.rows()) {
      for (Cell cell : read(row)) {
        check(cell, diagnostics);
      }
    }
  }

  /** Notes what the row sets, and gives its other cells that hold a symbol. */
  private List<Cell> read(List<Cell> row) {
    List<Cell> uses = new ArrayList<>();
    for (Cell cell : row) {
      if (areIn(cell.text())) {
        String assigned = SlimSymbol.isSymbolAssignment(cell.text());
        if (assigned != null) {
          set.add(assigned);
        } else {
          uses.add(cell);
        }
      }
    }
    return uses;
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
