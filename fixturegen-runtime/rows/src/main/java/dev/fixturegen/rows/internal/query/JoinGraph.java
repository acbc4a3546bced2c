package dev.fixturegen.rows.internal.query;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;

/** The schema as a graph of foreign keys. Searches are kept, since many queries share them. */
public final class JoinGraph {
  /** The most keys that a name is followed along. */
  static final int MAX_DISTANCE = 6;

  /** Two equally short routes already show an ambiguity, and their number can explode. */
  private static final int MAX_TIES = 3;

  private final Map<QualifiedName, Table> tables = new HashMap<>();
  private final Map<QualifiedName, List<JoinStep>> steps = new HashMap<>();
  private final Map<QualifiedName, List<JoinPath>> related = new ConcurrentHashMap<>();
  private final Map<QualifiedName, Map<String, List<Column>>> columns = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> labels = new ConcurrentHashMap<>();
  private final Map<JoinStep, Set<String>> roles = new ConcurrentHashMap<>();

  public JoinGraph(Schema schema) {
    schema.tables().forEach(table -> tables.put(table.name(), table));
    for (Table table : schema.tables()) {
      for (ForeignKey key : table.foreignKeys()) {
        if (tables.containsKey(key.parent())) {
          JoinStep up = new JoinStep(table.name(), key.parent(), key, true);
          for (JoinStep step : List.of(up, up.reversed())) {
            steps.computeIfAbsent(step.from(), name -> new ArrayList<>()).add(step);
          }
        }
      }
    }
  }

  Table table(QualifiedName name) {
    return requireNonNull(tables.get(name));
  }

  /** The table's columns whose names have this key. */
  List<Column> columns(Table table, String key) {
    return columns.computeIfAbsent(table.name(), name -> byKey(table)).getOrDefault(key, List.of());
  }

  private static Map<String, List<Column>> byKey(Table table) {
    Map<String, List<Column>> byKey = new HashMap<>();
    for (Column column : table.columns()) {
      byKey.computeIfAbsent(Names.key(column.name()), key -> new ArrayList<>(1)).add(column);
    }
    return byKey;
  }

  /** The keys of the names that a tester may use for the table at the end of the route. */
  List<Set<String>> labels(JoinPath route, Table table) {
    Set<String> plain = labels.computeIfAbsent(table.name().name(), Names::keysInAnyNumber);
    Set<String> qualified = labels.computeIfAbsent(table.name().toString(), Names::keysInAnyNumber);
    return route.isHome()
        ? List.of(plain, qualified)
        : List.of(
            plain,
            qualified,
            roles.computeIfAbsent(route.last(), step -> Names.keysInAnyNumber(step.role())));
  }

  /**
   * Routes to the tables whose rows belong with this one's: parents, children, and the children's
   * parents. A parent's other children are left out, or a shared lookup table would relate all.
   */
  List<JoinPath> related(QualifiedName origin) {
    return related.computeIfAbsent(
        origin,
        name ->
            search(
                name,
                (route, step) -> step.toParent() || route.isHome() || !route.last().toParent()));
  }

  /** Routes to all tables within reach, in any direction. */
  List<JoinPath> reachable(QualifiedName origin) {
    return search(origin, (route, step) -> true);
  }

  /** Breadth first. Every key of a reached table gives a route, but only the shortest go on. */
  private List<JoinPath> search(QualifiedName origin, BiPredicate<JoinPath, JoinStep> allowed) {
    List<JoinPath> found = new ArrayList<>(List.of(JoinPath.HOME));
    Set<QualifiedName> reached = new HashSet<>();
    Map<QualifiedName, List<JoinPath>> front = Map.of(origin, List.of(JoinPath.HOME));
    for (int distance = 0; distance < MAX_DISTANCE; distance++) {
      reached.addAll(front.keySet());
      Map<QualifiedName, List<JoinPath>> next = new LinkedHashMap<>();
      for (JoinPath route : onward(front, allowed)) {
        found.add(route);
        if (!reached.contains(route.last().to())) {
          next.computeIfAbsent(route.last().to(), name -> new ArrayList<>()).add(route);
        }
      }
      front = next;
    }
    return found;
  }

  private List<JoinPath> onward(
      Map<QualifiedName, List<JoinPath>> front, BiPredicate<JoinPath, JoinStep> allowed) {
    List<JoinPath> onward = new ArrayList<>();
    front.forEach(
        (table, routes) -> {
          for (JoinPath route : routes.subList(0, Math.min(routes.size(), MAX_TIES))) {
            steps.getOrDefault(table, List.of()).stream()
                .filter(step -> route.isHome() || !route.last().reversed().equals(step))
                .filter(step -> allowed.test(route, step))
                .forEach(step -> onward.add(route.then(step)));
          }
        });
    return onward;
  }
}
