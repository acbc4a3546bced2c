package dev.fixturegen.core.plan;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.plan.Invocation.Style;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiTable;
import fitnesse.testsystems.slim.tables.Disgracer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the tables so far have told Slim: imports, aliases, table types and scenarios. */
final class SlimState {
  private static final Pattern SCENARIO_SLOT = Pattern.compile("\\W_(?=\\W|$)");
  private static final Set<String> NAMELESS =
      Set.of("import", "scenario", "script", "verify script", "library", "comment");
  private static final Map<String, Style> TYPES =
      Map.of(
          "", Style.DECISION,
          "dt", Style.DECISION,
          "decision", Style.DECISION,
          "baseline", Style.DECISION,
          "query", Style.QUERY,
          "subset query", Style.SUBSET,
          "ordered query", Style.ORDERED,
          "table", Style.TABLE);

  private final Map<String, String> aliases = new HashMap<>();
  private final Map<String, String> defaultTypes = new HashMap<>();
  private final Set<String> scenarios = new HashSet<>();
  private List<String> imports = List.of();

  private record Heading(String type, String name) {
    Heading {
      type = type.strip().toLowerCase(Locale.ROOT);
      name = name.strip();
    }

    static Heading of(String text) {
      int colon = text.indexOf(':');
      if (colon >= 0) {
        int end = text.indexOf(':', colon + 1);
        return new Heading(
            text.substring(0, colon), text.substring(colon + 1, end < 0 ? text.length() : end));
      }
      return NAMELESS.contains(text.toLowerCase(Locale.ROOT))
          ? new Heading(text, "")
          : new Heading("", text);
    }
  }

  /** The state in which a page starts. All but scenarios outlive the SuiteSetUp that made them. */
  static SlimState before(SlimPage page) {
    SlimPage setUp = page.suiteSetUp();
    if (setUp == null) {
      return new SlimState();
    }
    SlimState state = before(setUp);
    setUp.tables().forEach(table -> state.read(setUp, table));
    state.scenarios.clear();
    return state;
  }

  /** Takes in the next table, and tells which class it needs, if it is of a type that we serve. */
  Optional<Invocation> read(SlimPage page, WikiTable table) {
    Heading heading = redirected(Heading.of(table.firstCell().text()));
    if (heading.type.equals("import")) {
      addImports(table);
    } else if (heading.type.equals("scenario")) {
      addScenario(texts(table.rows().get(0)));
    } else if (heading.name.equalsIgnoreCase("define alias")) {
      define(table, aliases, text -> text);
    } else if (heading.name.equalsIgnoreCase("define table type")) {
      define(table, defaultTypes, text -> text.replace(':', ' ').replaceFirst("(?i)^as", ""));
    } else if (!heading.name.isEmpty()) {
      Style style = TYPES.get(heading.type);
      if (style != null) {
        Invocation invocation = new Invocation(page.path(), style, heading.name, table, imports);
        return callsScenario(invocation) ? Optional.empty() : Optional.of(invocation);
      }
    }
    return Optional.empty();
  }

  private Heading redirected(Heading heading) {
    if (aliases.isEmpty() && defaultTypes.isEmpty()) {
      return heading;
    }
    String className = Disgracer.disgraceClassName(heading.name);
    String alias = aliases.get(className);
    if (alias != null) {
      Heading target = alias.contains(":") ? Heading.of(alias) : new Heading("", alias);
      return new Heading(
          target.type.isEmpty() ? heading.type : target.type,
          target.name.isEmpty() ? heading.name : target.name);
    }
    return heading.type.isEmpty()
        ? new Heading(defaultTypes.getOrDefault(className, ""), heading.name)
        : heading;
  }

  private void addImports(WikiTable table) {
    List<String> newestFirst = new ArrayList<>(imports);
    for (List<Cell> row : table.rows().subList(1, table.rows().size())) {
      String name = row.get(0).text();
      if (!name.isEmpty() && !newestFirst.contains(name)) {
        newestFirst.add(0, name);
      }
    }
    imports = List.copyOf(newestFirst);
  }

  private void addScenario(List<String> cells) {
    if (cells.size() > 1) {
      Matcher slots = SCENARIO_SLOT.matcher(cells.get(1));
      scenarios.add(
          everyOther(
              slots.find() ? List.of(slots.replaceAll(" ")) : cells.subList(1, cells.size())));
    }
  }

  private boolean callsScenario(Invocation invocation) {
    if (invocation.style() != Style.DECISION || scenarios.isEmpty()) {
      return false;
    }
    List<String> cells = new ArrayList<>(texts(invocation.table().rows().get(0)));
    cells.set(0, invocation.name());
    return scenarios.contains(everyOther(cells)) || scenarios.contains(invocation.className());
  }

  /** A scenario's name alternates with its arguments. */
  private static String everyOther(List<String> cells) {
    return Disgracer.disgraceClassName(
        IntStream.iterate(0, i -> i < cells.size(), i -> i + 2)
            .mapToObj(cells::get)
            .collect(joining(" "))
            .strip());
  }

  private static void define(
      WikiTable table, Map<String, String> into, UnaryOperator<String> value) {
    rows(table)
        .filter(row -> row.size() > 1)
        .forEach(
            row ->
                into.put(
                    Disgracer.disgraceClassName(row.get(0).text()),
                    value.apply(row.get(1).text())));
  }

  private static Stream<List<Cell>> rows(WikiTable table) {
    return table.rows().stream().skip(1);
  }

  private static List<String> texts(List<Cell> cells) {
    return cells.stream().map(Cell::text).toList();
  }
}
