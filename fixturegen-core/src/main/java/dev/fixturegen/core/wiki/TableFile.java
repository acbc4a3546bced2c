package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the tables of a single file, and forgives what FitNesse would not. */
final class TableFile {
  private static final Pattern ROW =
      Pattern.compile("(?m)^" + StrayRows.MARGIN + "{0,80}-?[!^]? ?\\|(.*?)\\|?$");
  private static final int HEAD_ROWS = 2;
  private static final int HEAD_CELLS = 200;

  private TableFile() {}

  static Outcome<List<WikiTable>> read(Path file) {
    try {
      return parse(Source.of(file, PageFile.asMeant(file) + "\n"));
    } catch (Unreadable e) {
      return new Outcome<>(List.of(), List.of(e.asError()));
    }
  }

  /** Takes each run of lines that start like a row for a table, whatever is wrong with them. */
  static List<WikiTable> guess(Path file) {
    String text;
    try {
      text = PageFile.asMeant(file);
    } catch (Unreadable e) {
      return List.of();
    }
    Source source = Source.of(file, text);
    List<WikiTable> tables = new ArrayList<>();
    List<List<Cell>> rows = new ArrayList<>();
    int end = -1;
    for (Matcher row = ROW.matcher(text); row.find(); end = row.end()) {
      if (row.start() > end + 1 && !rows.isEmpty()) {
        tables.add(new WikiTable(rows));
        rows = new ArrayList<>();
      }
      Position position = source.positionOf(row.start());
      if (rows.size() < HEAD_ROWS) {
        rows.add(
            Arrays.stream(row.group(1).split("\\|", HEAD_CELLS))
                .map(cell -> new Cell(cell.replace("!-", "").replace("-!", "").trim(), position))
                .toList());
      }
    }
    if (!rows.isEmpty()) {
      tables.add(new WikiTable(rows));
    }
    return tables;
  }

  private static Outcome<List<WikiTable>> parse(Source source) {
    Document document = new Grammar().parse(source, Vocabulary.TABLE_FILE);
    List<WikiTable> tables = new ArrayList<>();
    for (Node node : document.nodes()) {
      if (node instanceof Node.Table table) {
        tables.add(
            new WikiTable(
                table.typed().rows().stream()
                    .map(row -> row.stream().map(TableFile::typed).toList())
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
  private static Cell typed(Cell cell) {
    return cell.hasMarkup() ? cell.reading(cell.text().replaceAll("(?s)!-(.*?)-!", "$1")) : cell;
  }
}
