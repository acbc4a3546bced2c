package dev.fixturegen.core.sample.rule;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The tables that can get rows, and the columns among them that must hold equal values. */
public final class SampleGraph {
  private final Schema schema;
  private final Set<Place> nulled = new HashSet<>();
  private final Map<QualifiedName, Table> tables = new LinkedHashMap<>();
  private final Map<Place, List<Place>> joined = new HashMap<>();

  SampleGraph(Schema schema, RuleFile file) {
    this.schema = schema;
    for (MaskRule rule : file.rules()) {
      if (rule.mask() instanceof Mask.Null) {
        nulled.add(rule.place());
      } else if (rule.mask() instanceof Mask.SameAs same) {
        join(rule.place(), same.other());
      }
    }
    Deque<Table> open = new ArrayDeque<>(file.selections().stream().map(Selection::table).toList());
    while (!open.isEmpty()) {
      Table table = open.remove();
      if (tables.putIfAbsent(table.name(), table) == null) {
        followed(table).forEach(key -> open.add(parent(key)));
        file.children().stream()
            .filter(children -> children.key().parent().equals(table.name()))
            .forEach(children -> open.add(children.table()));
      }
    }
    Stream.concat(tables.values().stream(), readByTemplates(file))
        .distinct()
        .forEach(this::joinToParents);
  }

  /** The listed tables, then those that their rows need or bring. */
  List<Table> tables() {
    return List.copyOf(tables.values());
  }

  /** Every column of those tables that is copied. */
  public List<Place> places() {
    return tables.values().stream()
        .flatMap(
            table ->
                table.columns().stream()
                    .filter(Column::writable)
                    .map(column -> new Place(table, column)))
        .toList();
  }

  /** The foreign keys that lead to a parent in the sample, which one set to NULL does not. */
  List<ForeignKey> followed(Table table) {
    return table.foreignKeys().stream()
        .filter(key -> schema.table(key.parent()).isPresent())
        .filter(
            key -> key.columns().stream().noneMatch(name -> nulled.contains(Place.of(table, name))))
        .toList();
  }

  Table parent(ForeignKey key) {
    return schema.table(key.parent()).orElseThrow();
  }

  /** The place, and all that a foreign key or {@code same as} joins it to, however indirectly. */
  Set<Place> family(Place place) {
    Set<Place> family = new LinkedHashSet<>();
    Deque<Place> open = new ArrayDeque<>(List.of(place));
    while (!open.isEmpty()) {
      Place next = open.remove();
      if (family.add(next)) {
        open.addAll(joined.getOrDefault(next, List.of()));
      }
    }
    return family;
  }

  /** Whether the place takes its values from a parent. */
  public boolean refers(Place place) {
    return followed(place.table()).stream()
        .anyMatch(key -> key.columns().contains(place.column().name()));
  }

  /** The keys that lead from one place to another that holds the same value. */
  Optional<List<ForeignKey>> path(Place from, Place to) {
    Map<Place, List<ForeignKey>> paths = new HashMap<>(Map.of(from, List.of()));
    Deque<Place> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty()) {
      Place place = open.remove();
      List<ForeignKey> path = requireNonNull(paths.get(place));
      for (ForeignKey key : followed(place.table())) {
        int index = key.columns().indexOf(place.column().name());
        if (index >= 0) {
          Place parent = Place.of(parent(key), key.parentColumns().get(index));
          if (paths.putIfAbsent(parent, Stream.concat(path.stream(), Stream.of(key)).toList())
              == null) {
            open.add(parent);
          }
        }
      }
    }
    return Optional.ofNullable(paths.get(to));
  }

  /** A key that was set to NULL still lets a template read the parent, whose masks then count. */
  private static Stream<Table> readByTemplates(RuleFile file) {
    return file.rules().stream()
        .flatMap(
            rule ->
                rule.mask() instanceof Mask.Template template
                    ? template.values().stream()
                    : Stream.empty())
        .map(value -> value.place().table());
  }

  /** The rest of a key that is partly NULL still holds the parent's values, so it stays joined. */
  private void joinToParents(Table table) {
    for (ForeignKey key : table.foreignKeys()) {
      for (int i = 0; i < key.columns().size() && schema.table(key.parent()).isPresent(); i++) {
        Place child = Place.of(table, key.columns().get(i));
        if (!nulled.contains(child)) {
          join(child, Place.of(parent(key), key.parentColumns().get(i)));
        }
      }
    }
  }

  private void join(Place a, Place b) {
    joined.computeIfAbsent(a, place -> new ArrayList<>()).add(b);
    joined.computeIfAbsent(b, place -> new ArrayList<>()).add(a);
  }
}
