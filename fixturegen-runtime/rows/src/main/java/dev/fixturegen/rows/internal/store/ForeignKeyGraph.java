package dev.fixturegen.rows.internal.store;

import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The schema's foreign keys, followed in either direction. */
public final class ForeignKeyGraph {
  private final Schema schema;
  private final Map<QualifiedName, List<Relation>> byParent = new HashMap<>();
  private final Map<QualifiedName, List<Relation>> byChild = new HashMap<>();

  /** A foreign key with the tables at both its ends. */
  public record Relation(Table child, ForeignKey key, Table parent) {

    /** The child's values under the names of the parent's columns. Absent ones stay absent. */
    public Map<String, @Nullable Object> toParent(Map<String, @Nullable Object> values) {
      return renamed(values, key.columns(), key.parentColumns());
    }

    public Map<String, @Nullable Object> toChild(Map<String, @Nullable Object> values) {
      return renamed(values, key.parentColumns(), key.columns());
    }

    public Relation withEqualPeriods() {
      return key.period().isEmpty() ? this : new Relation(child, key.withEqualPeriods(), parent);
    }

    /** The change that makes a child refer to nothing. Empty where the key is mandatory. */
    public Map<String, @Nullable Object> unlinking() {
      Map<String, @Nullable Object> nulls = new LinkedHashMap<>();
      for (String name : key.columns()) {
        if (child.column(name).nullable() && child.column(name).writable()) {
          nulls.put(name, null);
        }
      }
      return nulls;
    }

    private static Map<String, @Nullable Object> renamed(
        Map<String, @Nullable Object> values, List<String> from, List<String> to) {
      Map<String, @Nullable Object> renamed = new LinkedHashMap<>();
      for (int i = 0; i < from.size(); i++) {
        if (values.containsKey(from.get(i))) {
          renamed.put(to.get(i), values.get(from.get(i)));
        }
      }
      return renamed;
    }
  }

  public ForeignKeyGraph(Schema schema) {
    this.schema = schema;
    for (Table table : schema.tables()) {
      for (Relation relation : toParents(table)) {
        byParent.computeIfAbsent(relation.parent().name(), key -> new ArrayList<>()).add(relation);
      }
    }
  }

  /** Wider keys come first, since they settle the columns that they share with narrower ones. */
  public List<Relation> toParents(Table child) {
    return byChild.computeIfAbsent(
        child.name(),
        name ->
            child.foreignKeys().stream()
                .sorted(Comparator.comparing(key -> -key.columns().size()))
                .flatMap(
                    key ->
                        schema.table(key.parent()).map(p -> new Relation(child, key, p)).stream())
                .toList());
  }

  public List<Relation> toChildren(Table parent) {
    return byParent.getOrDefault(parent.name(), List.of());
  }
}
