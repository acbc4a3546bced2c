package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.db.internal.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads tables from a file that FitNesse never sees, and so forgives what FitNesse would not. */
final class TableFile {
  private TableFile() {}

  static Outcome<List<WikiTable>> read(Path file) {
    try {
      String text = TextFiles.decode(PageFile.bytesOf(file));
      return parse(Source.of(file, text.replace("\r\n", "\n").replace('\r', '\n') + "\n"));
    } catch (Unreadable e) {
      return new Outcome<>(List.of(), List.of(e.asError()));
    }
  }

  private static Outcome<List<WikiTable>> parse(Source source) {
    Document document = new Grammar().parse(source, Vocabulary.TABLE_FILE);
    List<WikiTable> tables = new ArrayList<>();
    for (Node node : document.nodes()) {
      if (node instanceof Node.Table table) {
        tables.add(
            new WikiTable(
                table.typed().rows().stream()
                    .map(row -> row.stream().map(cell -> typed(cell, table)).toList())
                    .toList()));
      }
    }
    return new Outcome<>(
        tables,
        document.warnings().stream()
            .map(w -> Diagnostic.error(w.position(), w.message()))
            .toList());
  }

  /** What was typed, less the marks around literals. */
  private static Cell typed(Cell cell, Node.Table table) {
    return table.markup().containsKey(cell)
        ? new Cell(cell.text().replaceAll("(?s)!-(.*?)-!", "$1"), cell.position())
        : cell;
  }
}
