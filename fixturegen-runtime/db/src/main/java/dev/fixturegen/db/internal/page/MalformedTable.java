package dev.fixturegen.db.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.db.internal.slim.ScriptRows;
import fitnesse.html.HtmlUtil;
import fitnesse.testrunner.WikiTestPage;
import fitnesse.testsystems.TestPage;
import fitnesse.testsystems.slim.Table;
import fitnesse.testsystems.slim.tables.SyntaxError;
import fitnesse.wiki.fs.FileBasedWikiPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table on which FitNesse itself throws, which would stop the whole test system. */
final class MalformedTable {
  private MalformedTable() {}

  /** The failure in the form that FitNesse shows in the table's first cell, and goes on from. */
  static SyntaxError explain(Table table, TestPage page, RuntimeException failure) {
    int row =
        IntStream.range(1, table.getRowCount())
            .filter(each -> fault(table, each).isPresent())
            .findFirst()
            .orElse(0);
    String place = page.getFullPath() + line(table, row, page).map(n -> ", line " + n).orElse("");
    return new SyntaxError(
        HtmlUtil.escapeHTML(
            "%s, row %d: %s"
                .formatted(
                    place, row + 1, fault(table, row).orElse("FitNesse fails on it: " + failure))));
  }

  private static Optional<String> fault(Table table, int row) {
    String first = table.getCellContents(0, 0);
    int cells = table.getColumnCountInRow(row);
    if (ScriptRows.areIn(first)) {
      return ScriptRows.fault(table.getCellContents(0, row), cells);
    }
    return row > 1 && cells < table.getColumnCountInRow(1)
        ? Optional.of("It is shorter than the header.")
        : Optional.empty();
  }

  /** FitNesse keeps no positions, so the row is looked for in the page's file. */
  private static Optional<Integer> line(Table table, int row, TestPage page) {
    if (!(page instanceof WikiTestPage test
        && test.getSourcePage() instanceof FileBasedWikiPage source)) {
      return Optional.empty();
    }
    String wanted =
        IntStream.range(0, table.getColumnCountInRow(row))
            .mapToObj(column -> Pattern.quote(table.getCellContents(column, row)))
            .collect(joining(" *\\| *", "-?[!^]?\\| *", " *\\|\\s*"));
    Path folder = source.getFileSystemPath().toPath();
    Path old = folder.resolve("content.txt");
    try {
      byte[] bytes = Files.readAllBytes(Files.exists(old) ? old : Path.of(folder + ".wiki"));
      List<String> lines = new String(bytes, UTF_8).lines().toList();
      return IntStream.range(0, lines.size())
          .filter(index -> lines.get(index).matches(wanted))
          .mapToObj(index -> index + 1)
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
