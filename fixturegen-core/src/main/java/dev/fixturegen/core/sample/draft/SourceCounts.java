package dev.fixturegen.core.sample.draft;

import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Asks the source how many, and never which. Each question reads a bounded number of rows. */
final class SourceCounts {
  private static final int MAX_COUNTED = 10_000_000;
  private static final int GLANCE = 1000;
  private static final int MAX_PAIRS = 200;

  private final Database source;
  private final Map<QualifiedName, Long> rows = new HashMap<>();

  /** A column, and one of its row's parent that it may repeat. */
  record Pair(Place copy, Place original) {}

  SourceCounts(Database source) {
    this.source = source;
  }

  long rows(Table table) {
    return rows.computeIfAbsent(
        table.name(),
        name ->
            count("COUNT(*)", MAX_COUNTED, "SELECT 1 AS c FROM " + source.name(table))
                .orElse((long) MAX_COUNTED));
  }

  /** Whether some row has no parent by this key. */
  boolean hasOrphans(Table table, ForeignKey key) {
    String condition =
        key.columns().stream()
            .map(table::column)
            .filter(Column::nullable)
            .map(column -> source.name(table, column) + " IS NULL")
            .collect(Collectors.joining(" OR "));
    return !condition.isEmpty()
        && count("COUNT(*)", 1, "SELECT 1 AS c FROM " + source.name(table) + " WHERE " + condition)
                .orElse(1L)
            > 0;
  }

  /** How many different values the first rows have; empty where the source cannot tell. */
  Optional<Long> distinct(Place place) {
    return count(
        "COUNT(DISTINCT c)",
        GLANCE,
        "SELECT "
            + source.name(place.table(), place.column())
            + " AS c FROM "
            + source.name(place.table()));
  }

  /** For each pair, the share of the first rows with a value in which that equals the parent's. */
  Map<Pair, Double> agreement(ForeignKey key, List<Pair> pairs) {
    Map<Pair, Double> shares = new LinkedHashMap<>();
    for (int from = 0; from < pairs.size(); from += MAX_PAIRS) {
      List<Pair> some = pairs.subList(from, Math.min(pairs.size(), from + MAX_PAIRS));
      try {
        List<String> answer =
            source.statements().texts(agreementOf(key, some), some.size()).stream()
                .flatMap(List::stream)
                .toList();
        IntStream.range(0, answer.size())
            .forEach(i -> shares.put(some.get(i), Double.parseDouble(answer.get(i))));
      } catch (SQLException e) {
        // One pair whose types or collations do not compare spoils the query for all.
        if (some.size() > 1) {
          some.forEach(pair -> shares.putAll(agreement(key, List.of(pair))));
        }
      }
    }
    return shares;
  }

  private Sql agreementOf(ForeignKey key, List<Pair> pairs) {
    Table child = pairs.get(0).copy.table();
    Table parent = pairs.get(0).original.table();
    String shares =
        pairs.stream()
            .map(
                pair ->
                    "COALESCE(AVG(CASE WHEN %1$s = %2$s THEN 1.0 WHEN %1$s IS NOT NULL THEN 0.0 END), 0)"
                        .formatted(
                            "c." + source.name(child, pair.copy.column()),
                            "p." + source.name(parent, pair.original.column())))
            .collect(Collectors.joining(", "));
    String join =
        IntStream.range(0, key.columns().size())
            .mapToObj(
                i ->
                    "c."
                        + source.name(child, child.column(key.columns().get(i)))
                        + " = p."
                        + source.name(parent, parent.column(key.parentColumns().get(i))))
            .collect(Collectors.joining(" AND "));
    return source
        .first(GLANCE, Sql.of("SELECT * FROM " + source.name(child)))
        .between(
            "SELECT " + shares + " FROM (", ") c JOIN " + source.name(parent) + " p ON " + join);
  }

  /** Empty where the user may not read the table. The draft then takes the careful side. */
  private Optional<Long> count(String what, int most, String query) {
    try {
      return source
          .statements()
          .number(
              source.first(most, Sql.of(query)).between("SELECT " + what + " FROM (", ") counted"))
          .map(BigDecimal::longValue);
    } catch (SQLException e) {
      return Optional.empty();
    }
  }
}
