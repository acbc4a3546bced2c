package dev.fixturegen.core.sample.rule;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drafts what a rule file lacks. It looks at the schema alone, never at a row. */
public final class RuleDraft {
  private static final int LIMIT = 1000;

  private RuleDraft() {}

  /** The markup to add to the file, which is empty where nothing is missing. */
  public static String missingFrom(RuleFile file, Schema schema) {
    StringBuilder markup = new StringBuilder();
    Catalog<Table> catalog = Catalog.tablesOf(schema);
    Function<Table, String> name =
        table ->
            catalog.find(table.name().name()).size() == 1
                ? table.name().name()
                : table.name().toString();
    List<Selection> selections = file.selections();
    if (selections.isEmpty()) {
      selections =
          schema.tables().stream()
              .map(table -> new Selection(table, "", LIMIT, Position.startOf(file.path())))
              .toList();
      markup.append("|format|" + RuleFile.FORMAT + "|\n\n");
      markup.append(
          table(
              "sample",
              List.of("table", "where", "limit"),
              selections.stream()
                  .map(selection -> List.of(name.apply(selection.table()), "", "" + LIMIT))
                  .toList()));
    }
    List<List<String>> rules =
        rules(new SamplePlan(schema, new RuleFile(file.path(), selections, file.rules())), name);
    if (!rules.isEmpty()) {
      markup
          .append(markup.isEmpty() ? "" : "\n")
          .append("These masks are guessed from names and types. Check each one.\n\n");
      markup.append(table("mask", List.of("table", "column", "with"), rules));
    }
    return markup.toString();
  }

  /** One rule for each family that has none, on its parent where a guess exists for that. */
  private static List<List<String>> rules(SamplePlan plan, Function<Table, String> name) {
    List<List<String>> rules = new ArrayList<>();
    Set<Place> done = new HashSet<>();
    List<Place> parentsFirst =
        plan.reach().places().stream().sorted(Comparator.comparing(plan.reach()::refers)).toList();
    for (Place place : parentsFirst) {
      if (plan.rule(place).isEmpty() && !done.contains(place)) {
        Guess.maskFor(place)
            .ifPresent(
                mask -> {
                  rules.add(List.of(name.apply(place.table()), place.column().name(), mask));
                  done.addAll(plan.family(place));
                });
      }
    }
    return rules;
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
