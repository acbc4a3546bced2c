package dev.fixturegen.core.sample.draft;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.sample.rule.Children;
import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.core.sample.rule.RuleFile;
import dev.fixturegen.core.sample.rule.SamplePlan;
import dev.fixturegen.core.sample.rule.Selection;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drafts what a rule file lacks. It looks at the schema and at counts, never at a value. */
public final class RuleDraft {

  private static final String WHY = "# why";

  private RuleDraft() {}

  /** The markup to add to the file, which is empty where nothing is missing. */
  public static String missingFrom(RuleFile file, Database source) {
    Schema schema = source.schema();
    SourceCounts counts = new SourceCounts(source);
    TableKinds kinds = new TableKinds(schema, counts);
    Catalog<Table> catalog = Catalog.tablesOf(schema);
    Function<Table, String> names =
        table ->
            catalog.find(table.name().name()).size() == 1
                ? table.name().name()
                : table.name().toString();
    StringJoiner markup = new StringJoiner("\n");
    RuleFile whole = file;
    if (file.selections().isEmpty()) {
      SelectionDraft draft = new SelectionDraft(schema, counts, kinds);
      List<Drafted<Selection>> selections = draft.selections(Position.startOf(file.path()));
      List<Drafted<Children>> children = draft.children(Position.startOf(file.path()));
      markup.add("|format|" + RuleFile.FORMAT + "|\n").add(sampleTable(selections, names));
      if (!children.isEmpty()) {
        markup.add(childrenTable(children, schema, names));
      }
      whole =
          new RuleFile(
              file.path(),
              selections.stream().map(Drafted::rule).toList(),
              Stream.concat(file.children().stream(), children.stream().map(Drafted::rule))
                  .toList(),
              file.rules());
    }
    Map<Place, Drafted<String>> masks =
        new MaskDraft(new SamplePlan(schema, whole), kinds, counts, names).masks();
    if (!masks.isEmpty()) {
      markup.add("These masks are guessed from names, types and counts. Check each one.\n");
      markup.add(
          table(
              "mask",
              List.of("table", "column", "with", WHY),
              masks.entrySet().stream()
                  .map(
                      row ->
                          List.of(
                              names.apply(row.getKey().table()),
                              row.getKey().column().name(),
                              row.getValue().rule(),
                              row.getValue().reason()))
                  .toList()));
    }
    return markup.toString();
  }

  private static String sampleTable(
      List<Drafted<Selection>> selections, Function<Table, String> names) {
    return table(
        "sample",
        List.of("table", "where", "limit", WHY),
        selections.stream()
            .map(
                row ->
                    List.of(
                        names.apply(row.rule().table()),
                        "",
                        row.rule().isWhole() ? "" : "" + row.rule().limit(),
                        row.reason()))
            .toList());
  }

  private static String childrenTable(
      List<Drafted<Children>> children, Schema schema, Function<Table, String> names) {
    return table(
        "children",
        List.of("table", "of", WHY),
        children.stream()
            .map(
                row ->
                    List.of(
                        names.apply(row.rule().table()),
                        parentOf(row.rule(), schema, names),
                        row.reason()))
            .toList());
  }

  /** The parent's name, unless several keys lead there. */
  private static String parentOf(Children children, Schema schema, Function<Table, String> names) {
    ForeignKey key = children.key();
    if (children.table().foreignKeys().stream()
            .filter(other -> other.parent().equals(key.parent()))
            .count()
        == 1) {
      return names.apply(schema.table(key.parent()).orElseThrow());
    }
    return key.columns().size() == 1 ? key.columns().get(0) : key.name();
  }

  private static String table(String title, List<String> header, List<List<String>> body) {
    List<List<String>> rows =
        Stream.concat(Stream.of(header), body.stream())
            .map(
                row ->
                    row.stream()
                        .map(cell -> cell.contains("|") ? "!-" + cell + "-!" : cell)
                        .toList())
            .toList();
    String line =
        IntStream.range(0, header.size())
            .mapToObj(
                i ->
                    "%-"
                        + rows.stream().mapToInt(row -> row.get(i).length()).max().orElseThrow()
                        + "s")
            .collect(joining("|", "|", "|\n"));
    return rows.stream()
        .map(row -> line.formatted(row.toArray()))
        .collect(joining("", "|" + title + "|\n", ""));
  }
}
