package dev.fixturegen.core.sample.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.file.AtomicFile;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.rows.internal.schema.Column;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows to add to one file. It works on bytes, so that all else stays exactly as it is. */
public final class PageEdit {
  private static final Pattern ROW = Pattern.compile("(?s)\\|.*\\|[ \\t]*\\r?\\n?");

  private final Path file;

  /** The lines with their ends, each byte as one character. */
  private final List<String> lines;

  private final Map<EmptyTable, List<String>> added = new LinkedHashMap<>();
  private final Set<String> symbols = new HashSet<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private PageEdit(Path file) throws IOException {
    this.file = file;
    this.lines = List.of(Files.readString(file, StandardCharsets.ISO_8859_1).split("(?<=\n)"));
  }

  /** The edit that fills these tables, which are all in the file. */
  public static Outcome<PageEdit> of(
      Path file, List<EmptyTable> tables, RowSupply supply, long seed) throws IOException {
    PageEdit edit = new PageEdit(file);
    tables.forEach(table -> edit.symbols.addAll(table.symbols()));
    tables.stream()
        .filter(edit::canFill)
        .collect(
            Collectors.groupingBy(
                table -> table.table().name(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, alike) ->
                edit.share(
                    alike,
                    supply.rows(alike, seed + name.name().hashCode()).reportTo(edit.diagnostics)));
    return new Outcome<>(edit, edit.diagnostics);
  }

  /** Lines for the log. A dry run shows the rows themselves. */
  public List<String> describe(boolean dryRun) {
    List<String> log = new ArrayList<>();
    added.forEach(
        (table, rows) -> {
          log.add(
              "%s %s %d %s of %s"
                  .formatted(
                      table.position(),
                      dryRun ? "Would add" : "Added",
                      rows.size(),
                      rows.size() == 1 ? "row" : "rows",
                      table.table().name()));
          log.addAll(dryRun ? rows : List.of());
        });
    return log;
  }

  public void write() throws IOException {
    if (added.isEmpty()) {
      return;
    }
    List<String> edited = new ArrayList<>(lines);
    added.forEach(
        (table, rows) -> {
          int index = headerLine(table);
          String header = lines.get(index);
          String end =
              (header.endsWith("\n") ? header : lines.get(index - 1)).endsWith("\r\n")
                  ? "\r\n"
                  : "\n";
          String body =
              new String(String.join(end, rows).getBytes(UTF_8), StandardCharsets.ISO_8859_1);
          edited.set(index, header.endsWith("\n") ? header + body + end : header + end + body);
        });
    AtomicFile.write(file, String.join("", edited).getBytes(StandardCharsets.ISO_8859_1));
  }

  private boolean canFill(EmptyTable table) {
    int index = headerLine(table);
    boolean isRow =
        index > 0
            && index < lines.size()
            && index != table.position().line() - 1
            && ROW.matcher(lines.get(index)).matches();
    if (!isRow) {
      diagnostics.add(
          Diagnostic.warning(
              table.position(),
              "Cannot add rows here, since the header is not a line of its own between two |. Write the table so."));
    }
    return isRow;
  }

  private static int headerLine(EmptyTable table) {
    return table.headers().get(table.headers().size() - 1).position().line() - 1;
  }

  private void share(List<EmptyTable> alike, List<Map<String, @Nullable Object>> rows) {

    int next = 0;
    for (int i = 0; i < alike.size(); i++) {
      int count = (rows.size() - next + alike.size() - i - 1) / (alike.size() - i);
      for (Map<String, @Nullable Object> row : rows.subList(next, next + count)) {
        added
            .computeIfAbsent(alike.get(i), key -> new ArrayList<>())
            .add(markup(alike.get(i), row));
      }
      next += count;
    }
  }

  private String markup(EmptyTable table, Map<String, @Nullable Object> row) {
    Optional<Cell> key = table.keyOutput();
    StringJoiner line = new StringJoiner("|", "|", "|");
    for (Cell header : table.headers()) {
      Optional<Column> column = table.input(header).filter(input -> row.containsKey(input.name()));
      line.add(
          key.equals(Optional.of(header))
              ? "$" + newSymbol(table.symbolStem()) + "="
              : column.map(input -> CellMarkup.of(input.type(), row.get(input.name()))).orElse(""));
    }
    return line.toString();
  }

  private String newSymbol(String stem) {
    String symbol;
    do {
      symbol = stem + numbers.merge(stem, 1, Integer::sum);
    } while (!symbols.add(symbol));
    return symbol;
  }
}
