package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.internal.slim.SlimCells;
import dev.fixturegen.rows.internal.name.Names;
import fitnesse.slim.SlimSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;

/** The symbols that a page has set so far. Slim passes any other on as text, without a word. */
final class Symbols {
  private final Set<String> set = new HashSet<>();

  /** The cells that set more. Their names are taken only once a symbol is used. */
  private final List<Cell> assignments = new ArrayList<>();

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
    for (List<Cell> row : table.rows()) {
      read(row);
    }
  }

  /** Whether Slim would replace part of the cell. */
  static boolean areIn(Cell cell) {
    int dollar = cell.indexOf('$');
    return dollar >= 0
        && dollar + 1 < cell.length()
        && (Character.isLetter(cell.charAt(dollar + 1))
            || SlimSymbol.SYMBOL_PATTERN.matcher(cell.text()).find());
  }

  /** Whether the cell is {@code $name=}. Nearly all names are plain, and need no pattern. */
  static boolean isSetBy(Cell cell) {
    int last = cell.length() - 1;
    if (last < 2 || (cell.charAt(last) != '=' && cell.charAt(last) > ' ')) {
      return false;
    }
    boolean isPlain = cell.charAt(0) == '$' && cell.charAt(last) == '=';
    for (int i = 1; isPlain && i < last; i++) {
      char c = cell.charAt(i);
      isPlain = Character.isLetter(c) || (i > 1 && (c == '_' || (c >= '0' && c <= '9')));
    }
    return isPlain || SlimCells.symbolSetBy(cell.text()).isPresent();
  }

  /** Warns of each symbol that the table uses and nothing before its row's end sets. */
  void check(WikiTable table, List<Diagnostic> diagnostics) {
    for (List<Cell> row : table.rows()) {
      if (read(row)) {
        for (Cell cell : row) {
          if (areIn(cell) && !isSetBy(cell)) {
            check(cell, diagnostics);
          }
        }
      }
    }
  }

  /** Notes what the row sets, and tells whether it uses a symbol. */
  private boolean read(List<Cell> row) {
    boolean uses = false;
    for (int i = 0; i < row.size(); i++) {
      Cell cell = row.get(i);
      if (isSetBy(cell)) {
        assignments.add(cell);
      } else {
        uses |= areIn(cell);
      }
    }
    return uses;
  }

  private void check(Cell cell, List<Diagnostic> diagnostics) {
    assignments.forEach(setter -> SlimCells.symbolSetBy(setter.text()).ifPresent(set::add));
    assignments.clear();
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
