package dev.fixturegen.core.sample.draft;

import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Tells which tables are lists that are about nobody, and which are about something sensitive. */
final class TableKinds {
  private static final int LONGEST_LIST = 1000;

  private final Schema schema;
  private final SourceCounts counts;
  private final Map<QualifiedName, Boolean> lookups = new HashMap<>();
  private final Set<QualifiedName> sensitive = new HashSet<>();

  TableKinds(Schema schema, SourceCounts counts) {
    this.schema = schema;
    this.counts = counts;
    for (Table table : schema.tables()) {
      if (Topic.SENSITIVE.isIn(table.name().name())) {
        sensitive.add(table.name());
      }
      table.foreignKeys().stream()
          .filter(
              key ->
                  key.columns().stream().anyMatch(Topic.SENSITIVE::isIn)
                      && !Topic.PEOPLE.isIn(key.parent().name().replaceFirst(".*_", "")))
          .forEach(key -> sensitive.add(key.parent()));
    }
  }

  /** By its own name, or by that of a column that refers to it. */
  boolean isSensitive(QualifiedName table) {
    return sensitive.contains(table);
  }

  /** A short table that is named as a list or has labels, and refers only to other such tables. */
  boolean isLookup(Table table) {
    if (lookups.putIfAbsent(table.name(), false) == null) {
      String name = table.name().name();
      boolean hasLabels =
          table.findColumn("label").or(() -> table.findColumn("LABEL")).isPresent()
              && table.columns().size() <= 4
              && !Topic.PEOPLE.isIn(name)
              && schema.tables().stream()
                  .flatMap(other -> other.foreignKeys().stream())
                  .anyMatch(key -> key.parent().equals(table.name()));
      lookups.put(
          table.name(),
          (Topic.LIST.isIn(name) || hasLabels)
              && table.foreignKeys().stream()
                  .allMatch(
                      key ->
                          key.parent().equals(table.name())
                              || schema.table(key.parent()).filter(this::isLookup).isPresent())
              && counts.rows(table) <= LONGEST_LIST);
    }
    return lookups.getOrDefault(table.name(), false);
  }
}
