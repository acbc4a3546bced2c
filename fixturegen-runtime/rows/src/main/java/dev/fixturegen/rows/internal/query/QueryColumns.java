package dev.fixturegen.rows.internal.query;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.name.Spelling;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that a query can name: those of its tables, and those of tables related to them. A
 * name may be led by tables or roles, as in {@code merchant name} or {@code from account owner
 * name}. The nearest wins.
 */
public final class QueryColumns {
  private final JoinGraph relations;
  private final Table first;
  private final List<JoinPath> named;
  private final Map<String, List<QueryColumn>> answers = new ConcurrentHashMap<>();

  /** How far a match lies: keys past a named table, that table's own depth, then leading words. */
  private record Match(QueryColumn field, int distance, int depth, int qualifiers) {
    static final Comparator<Match> NEAREST =
        Comparator.comparingInt(Match::distance)
            .thenComparingInt(Match::depth)
            .thenComparingInt(Match::qualifiers);
  }

  /** What is left of a name after so many tables, and whether that may be a table too. */
  private record Sought(String key, int qualifiers, boolean byTable) {
    Sought then(String tail) {
      return new Sought(tail, qualifiers + 1, byTable);
    }
  }

  /** For a query on one table. */
  public QueryColumns(JoinGraph relations, Table first) {
    this(relations, first, List.of(JoinPath.HOME));
  }

  private QueryColumns(JoinGraph relations, Table first, List<JoinPath> named) {
    this.relations = relations;
    this.first = first;
    this.named = named;
  }

  public Table first() {
    return first;
  }

  /** The routes to the tables that the query names, the first included. */
  public List<JoinPath> named() {
    return named;
  }

  /** The shortest routes to the table or role of this name. */
  public List<JoinPath> routesTo(String written) {
    String key = Names.key(written);
    SortedMap<Integer, Set<JoinPath>> byDistance = new TreeMap<>();
    for (JoinPath origin : named) {
      for (JoinPath rest : relations.reachable(tableAt(origin).name())) {
        JoinPath route = origin.then(rest);
        if (!named.contains(route) && !origin.isUndoneBy(rest) && isCalled(route, key)) {
          byDistance.computeIfAbsent(rest.length(), length -> new LinkedHashSet<>()).add(route);
        }
      }
    }
    return byDistance.values().stream().findFirst().map(List::copyOf).orElse(List.of());
  }

  /** The same with one more table joined. */
  public QueryColumns joining(String written) {
    List<JoinPath> routes = routesTo(written);
    if (routes.size() != 1) {
      throw new FixtureException(whyNotJoined(written));
    }
    return new QueryColumns(
        relations, first, Stream.concat(named.stream(), routes.stream()).toList());
  }

  /** Why the table of this name cannot be joined, and what to do. */
  public String whyNotJoined(String written) {
    List<JoinPath> routes = routesTo(written);
    return routes.isEmpty()
        ? "No foreign keys lead from %s to '%s'. Query each table by itself."
            .formatted(first.name(), written)
        : "'%s' is ambiguous: %d equally short paths lead to it. Choose one by writing %s."
            .formatted(written, routes.size(), choices(routes, route -> roles(route, " and ")));
  }

  /** Says that no column has this name, and offers the nearest. */
  public String whyUnknown(String written) {
    return "%s has no column '%s'.%s"
        .formatted(first.name(), written, Names.suggestion(written, namesNearby()));
  }

  /** What the name stands for: nothing, one field, or several where it is ambiguous. */
  public List<QueryColumn> find(String written) {
    return answers.computeIfAbsent(written, this::lookUp);
  }

  private List<QueryColumn> lookUp(String written) {
    String key = Names.key(written);
    List<QueryColumn> found = new ArrayList<>(1);
    for (Column column : relations.columns(first, key)) {
      found.add(QueryColumn.of(first, column));
    }
    return Spelling.closest(
        written, found.isEmpty() ? beyondOwn(key) : found, field -> List.of(field.column().name()));
  }

  private List<QueryColumn> beyondOwn(String key) {
    List<QueryColumn> columns = nearest(key, false);
    return columns.isEmpty() ? nearest(key, true) : columns;
  }

  /** Whether the name is that of no column, but of a table or role whose key it stands for. */
  public boolean namesKey(String written) {
    return !find(written).isEmpty() && nearest(Names.key(written), false).isEmpty();
  }

  /** The one field that the name stands for, or a failure that says how to mend the name. */
  public QueryColumn one(String written) {
    List<QueryColumn> found = find(written);
    if (found.isEmpty()) {
      throw new FixtureException(whyUnknown(written));
    }
    if (found.size() > 1) {
      throw new FixtureException(
          "'%s' is ambiguous: %d columns are equally near. Choose one by writing %s."
              .formatted(written, found.size(), choices(found, this::phrase)));
    }
    return found.get(0);
  }

  private List<QueryColumn> nearest(String key, boolean byTable) {
    List<Match> matches = new ArrayList<>();
    named.forEach(origin -> search(origin, origin, new Sought(key, 0, byTable), matches));
    List<QueryColumn> fields = new ArrayList<>();
    matches.sort(Match.NEAREST);
    for (Match match : matches) {
      QueryColumn field = asEarlyAsEqual(match.field());
      if (Match.NEAREST.compare(match, matches.get(0)) == 0 && !fields.contains(field)) {
        fields.add(field);
      }
    }
    return fields;
  }

  private void search(JoinPath origin, JoinPath start, Sought sought, List<Match> matches) {
    Table startTable = tableAt(start);
    for (JoinPath rest : relations.related(startTable.name())) {
      int distance = start.length() + rest.length() - origin.length();
      if (matches.stream().anyMatch(match -> match.distance() < distance)) {
        return;
      }
      if (start.isUndoneBy(rest) || distance > JoinGraph.MAX_DISTANCE) {
        continue;
      }
      Table table = rest.isHome() ? startTable : relations.table(rest.last().to());
      for (Column column : columns(table, sought, rest.isHome())) {
        QueryColumn field = new QueryColumn(start.then(rest), table, column);
        matches.add(new Match(field, distance, origin.length(), sought.qualifiers));
      }
      if (!rest.isHome() || sought.qualifiers == 0) {
        afterLabel(rest.isHome() ? start : rest, table, sought.key)
            .forEach(tail -> search(origin, start.then(rest), sought.then(tail), matches));
      }
    }
  }

  /** {@code id} is the primary key, whatever that is called, of a table that the tester named. */
  private List<Column> columns(Table table, Sought sought, boolean isNamed) {
    List<Column> found = relations.columns(table, sought.key);
    boolean mayBeKey = sought.key.equals("id") ? isNamed : sought.byTable;
    return found.isEmpty() && mayBeKey ? Columns.keysCalled(table, sought.key) : found;
  }

  /** What remains of the key after each name of the table that it starts with. */
  private Set<String> afterLabel(JoinPath route, Table table, String key) {
    Set<String> tails = new LinkedHashSet<>();
    for (Set<String> labels : relations.labels(route, table)) {
      for (String label : labels) {
        if (!label.isEmpty() && key.length() > label.length() && key.startsWith(label)) {
          tails.add(key.substring(label.length()));
        }
      }
    }
    return tails;
  }

  private boolean isCalled(JoinPath route, String key) {
    return relations.labels(route, tableAt(route)).stream().anyMatch(keys -> keys.contains(key));
  }

  /** Columns that a join makes equal are one column: the one nearest to the first table. */
  private QueryColumn asEarlyAsEqual(QueryColumn field) {
    if (field.isOwn() || !field.route().last().toParent()) {
      return field;
    }
    JoinStep step = field.route().last();
    int index = step.toColumns().indexOf(field.column().name());
    if (index < 0) {
      return field;
    }
    Table before = relations.table(step.from());
    Column equal = before.column(step.fromColumns().get(index));
    return asEarlyAsEqual(new QueryColumn(field.route().withoutLast(), before, equal));
  }

  /** The shortest words that name this field alone. */
  private String phrase(QueryColumn field) {
    String column = Names.spoken(field.column().name());
    return Stream.of(
            field.column().name(),
            Names.spoken(field.table().name().name()) + " " + column,
            Names.spoken(field.table().name().toString()) + " " + column)
        .filter(phrase -> find(phrase).equals(List.of(field)))
        .findFirst()
        .orElse(roles(field.route(), " ") + " " + column);
  }

  private static String roles(JoinPath route, String separator) {
    return route.steps().stream().map(JoinStep::role).collect(Collectors.joining(separator));
  }

  private static <T> String choices(List<T> options, Function<T, String> phrase) {
    return options.stream().map(phrase).distinct().collect(Collectors.joining("' or '", "'", "'"));
  }

  private List<String> namesNearby() {
    return named.stream()
        .flatMap(
            origin ->
                relations.related(tableAt(origin).name()).stream()
                    .filter(
                        rest ->
                            rest.length() <= 2
                                && rest.steps().stream().allMatch(JoinStep::toParent))
                    .map(origin::then))
        .flatMap(route -> tableAt(route).columns().stream())
        .map(Column::name)
        .toList();
  }

  private Table tableAt(JoinPath route) {
    return route.isHome() ? first : relations.table(route.last().to());
  }
}
