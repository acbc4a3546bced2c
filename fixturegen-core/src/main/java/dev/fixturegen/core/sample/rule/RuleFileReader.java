package dev.fixturegen.core.sample.rule;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.WikiReader;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.internal.slim.SlimCells;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the {@code sample}, {@code children}, {@code mask} and {@code format} tables of a rule
 * file.
 */
final class RuleFileReader {
  private static final Pattern TRAILING_LIMIT = Pattern.compile("(?is)(.*?)\\s*\\blimit\\s+(\\d+)");

  private final Schema schema;
  private final RuleNames lookup;
  private final Map<QualifiedName, Selection> selections = new LinkedHashMap<>();
  private final Map<Place, MaskRule> rules = new LinkedHashMap<>();
  private final Map<List<Object>, Children> children = new LinkedHashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  RuleFileReader(Schema schema) {
    this.schema = schema;
    this.lookup = new RuleNames(schema);
  }

  Outcome<RuleFile> read(Path file) {
    WikiReader.tablesOf(file).reportTo(diagnostics).forEach(table -> attempt(() -> read(table)));
    return new Outcome<>(
        new RuleFile(
            file,
            List.copyOf(selections.values()),
            List.copyOf(children.values()),
            List.copyOf(rules.values())),
        diagnostics);
  }

  private void read(WikiTable table) {
    Cell title = table.firstCell();
    switch (Names.key(title.text())) {
      case "sample" -> rows(table, List.of("table"), List.of("where", "limit"), this::addSelection);
      case "children" -> rows(table, List.of("table", "of"), List.of(), this::addChildren);
      case "mask" -> rows(table, List.of("table", "column", "with"), List.of(), this::addRule);
      case "format" -> checkFormat(table.rows().get(0));
      case "comment" -> {}
      default ->
          throw new Mistake(
              title,
              "A table here starts with sample, children, mask or comment, not '%s'."
                  .formatted(title.text()));
    }
  }

  private static void checkFormat(List<Cell> row) {
    Cell version = row.get(row.size() - 1);
    if (!version.text().equals(RuleFile.FORMAT)) {
      throw new Mistake(
          version,
          "The file has format %s, and this fixturegen reads format %s. Use a later release."
              .formatted(version.text(), RuleFile.FORMAT));
    }
  }

  private void rows(
      WikiTable table,
      List<String> needed,
      List<String> optional,
      Consumer<Map<String, Cell>> reader) {
    List<String> headers = headers(table, needed, optional);
    for (List<Cell> row : table.rows().subList(2, table.rows().size())) {
      if (row.stream().allMatch(cell -> cell.text().isBlank())) {
        continue;
      } else if (row.size() != headers.size()) {
        // A cell that slid under another header could select rows that were meant to stay out.
        diagnostics.add(
            Diagnostic.error(
                row.get(0).position(),
                "This row has %d cells and the header has %d. Put !- and -! around a value that holds a |."
                    .formatted(row.size(), headers.size())));
        continue;
      }
      Map<String, Cell> cells = new HashMap<>();
      IntStream.range(0, row.size()).forEach(i -> cells.put(headers.get(i), row.get(i)));
      attempt(() -> reader.accept(cells));
    }
  }

  private static List<String> headers(WikiTable table, List<String> needed, List<String> optional) {
    List<String> known = Stream.concat(needed.stream(), optional.stream()).toList();
    List<String> headers = new ArrayList<>();
    for (Cell cell : table.rows().size() > 1 ? table.rows().get(1) : List.<Cell>of()) {
      String header = SlimCells.isComment(cell.text()) ? "#" : Names.key(cell.text());
      if (!header.equals("#") && (!known.contains(header) || headers.contains(header))) {
        throw new Mistake(
            cell,
            "'%s' is no header here. Write each of these once: %s."
                .formatted(cell.text(), String.join(", ", known)));
      }
      headers.add(header);
    }
    if (!headers.containsAll(needed)) {
      throw new Mistake(
          table.firstCell(),
          "The next row must be the header |%s|.".formatted(String.join("|", known)));
    }
    return headers;
  }

  private void addSelection(Map<String, Cell> row) {
    Cell name = requireNonNull(row.get("table"));
    Table table = at(name, lookup::table);
    Cell where = row.getOrDefault("where", new Cell("", name.position()));
    Cell limit = row.getOrDefault("limit", new Cell("", name.position()));
    Matcher both = TRAILING_LIMIT.matcher(where.text());
    if (limit.text().isEmpty() && both.matches()) {
      limit = new Cell(both.group(2), where.position());
      where = new Cell(both.group(1), where.position());
    }
    Selection selection =
        new Selection(
            table, at(where, this::condition), at(limit, RuleFileReader::limit), where.position());
    if (selections.putIfAbsent(table.name(), selection) != null) {
      throw new Mistake(
          name, table.name().name() + " is listed twice. Join its conditions with OR.");
    }
  }

  private void addChildren(Map<String, Cell> row) {
    Table table = at(requireNonNull(row.get("table")), lookup::table);
    Cell parent = requireNonNull(row.get("of"));
    ForeignKey key = at(parent, name -> lookup.key(table, name));
    children.putIfAbsent(List.of(table.name(), key), new Children(table, key, parent.position()));
  }

  /** A condition must stay inside the query that it is put in. */
  private String condition(String text) {
    List<SqlToken> tokens = Lexer.tokens(text, schema.dialect());
    int depth = 0;
    for (SqlToken token : tokens) {
      depth += token.nesting();
      if (token.kind() == SqlToken.Kind.MALFORMED) {
        throw new FixtureException(token.value());
      } else if (depth < 0 || token.is(";")) {
        throw new FixtureException(
            "'%s' cannot stand here. Write one condition, as after WHERE.".formatted(token));
      }
    }
    if (depth > 0) {
      throw new FixtureException("The condition leaves a bracket open. Close it.");
    }
    return SqlToken.join(tokens);
  }

  private static int limit(String text) {
    if (!text.matches("|[1-9]\\d{0,8}")) {
      throw new FixtureException(
          "'%s' is not a limit. Write a number of rows in digits, such as 1000.".formatted(text));
    }
    return text.isEmpty() ? 0 : Integer.parseInt(text);
  }

  private void addRule(Map<String, Cell> row) {
    Table table = at(requireNonNull(row.get("table")), lookup::table);
    Cell column = requireNonNull(row.get("column"));
    Cell with = requireNonNull(row.get("with"));
    Place place = new Place(table, at(column, name -> Columns.one(table, name)));
    MaskRule rule =
        new MaskRule(place, at(with, new MaskReader(lookup, place)::read), with.position());
    MaskRule earlier = rules.putIfAbsent(place, rule);
    if (earlier != null) {
      throw new Mistake(
          column,
          "%s already has a rule in line %d. Remove one."
              .formatted(place, earlier.position().line()));
    }
  }

  private static <T> T at(Cell cell, Function<String, T> reader) {
    try {
      return reader.apply(cell.text());
    } catch (FixtureException e) {
      throw new Mistake(cell, String.valueOf(e.getMessage()));
    }
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (Mistake mistake) {
      diagnostics.add(mistake.diagnostic);
    }
  }

  /** Ends the reading of one row or table. */
  private static final class Mistake extends RuntimeException {
    private final transient Diagnostic diagnostic;

    Mistake(Cell cell, String message) {
      super(message);
      this.diagnostic = Diagnostic.error(cell.position(), message);
    }
  }
}
