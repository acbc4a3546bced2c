package dev.fixturegen.core.schema.draft;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says with checks what partitioning demands, so that generated rows find a partition. */
final class Partitions {
  private Partitions() {}

  /** Gives each partition below this table its bound, and the keys of its parent. */
  static void spellOut(TableDraft table, List<String> inherited) {
    List<TableDraft> partitions = table.children.stream().filter(c -> c.bound != null).toList();
    if (table.partitionKey.isEmpty() || partitions.isEmpty()) {
      addCheck(table, inherited);
      return;
    }
    List<String> bounds = partitions.stream().flatMap(p -> conditionOf(p, table).stream()).toList();
    for (TableDraft partition : partitions) {
      partition.edit(child -> shareKeys(table, child));
      Optional<String> own =
          partition.bound instanceof PartitionBound.Default && !bounds.isEmpty()
              ? Optional.of("NOT (" + join(bounds, " OR ") + ")")
              : conditionOf(partition, table);
      spellOut(partition, Stream.concat(inherited.stream(), own.stream()).toList());
    }
    addCheck(table, Stream.concat(inherited.stream(), anyPartition(table).stream()).toList());
  }

  /** That some partition takes the row, at every level. Nothing where one has no known bound. */
  private static Optional<String> anyPartition(TableDraft table) {
    List<String> ways = new ArrayList<>();
    for (TableDraft partition : table.children.stream().filter(c -> c.bound != null).toList()) {
      Optional<String> own =
          table.partitionKey.isEmpty() ? Optional.empty() : conditionOf(partition, table);
      if (own.isEmpty()) {
        return Optional.empty();
      }
      ways.add(
          join(Stream.concat(own.stream(), anyPartition(partition).stream()).toList(), " AND "));
    }
    return ways.isEmpty() ? Optional.empty() : Optional.of(join(ways, " OR "));
  }

  private static Optional<String> conditionOf(TableDraft partition, TableDraft parent) {
    return requireNonNull(partition.bound).condition(parent.partitionKey);
  }

  private static void shareKeys(TableDraft parent, TableDraft child) {
    for (ConstraintDraft constraint : parent.constraints().all()) {
      boolean present =
          child.constraints().all().stream()
              .anyMatch(
                  own -> own.kind == constraint.kind && own.columns.equals(constraint.columns));
      boolean fits =
          constraint.columns.stream().allMatch(name -> child.findColumn(name).isPresent());
      if (!present && fits && constraint.kind != ConstraintDraft.Kind.CHECK) {
        child.constraints().add(constraint.copy(!constraint.isKey()));
      }
    }
  }

  private static void addCheck(TableDraft table, List<String> conditions) {
    if (!conditions.isEmpty()) {
      Check bound = Check.ofPartitions(table.name(), join(conditions, " AND "));
      table.edit(
          t -> t.constraints().add(ConstraintDraft.check(bound.expression()).named(bound.name())));
    }
  }

  private static String join(List<String> conditions, String operator) {
    return conditions.size() == 1
        ? conditions.get(0)
        : conditions.stream().sorted().map(c -> "(" + c + ")").collect(joining(operator));
  }
}
