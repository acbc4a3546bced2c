package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.fill.Fillers;
import dev.fixturegen.rows.internal.fill.Suggestions;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Starts the rows of one workspace, each with a seed that depends only on its place there. */
final class RowDrafts {
  private final Schema schema;
  private final Fillers fillers;
  private final Suggestions suggestions;
  private final Set<QualifiedName> lookups;
  private final long seed;
  private final Map<QualifiedName, TableRules> rules = new HashMap<>();
  private final Map<QualifiedName, Long> started = new HashMap<>();
  private final Map<QualifiedName, Long> stored = new HashMap<>();

  RowDrafts(Schema schema, Settings settings, String name, Suggestions suggestions) {
    this.schema = schema;
    this.fillers = new Fillers(schema, settings);
    this.suggestions = suggestions;
    this.lookups = LookupTables.of(schema, settings);
    this.seed = hash(settings.get("seed").orElse("") + "/" + name);
  }

  TableRules rules(Table table) {
    return rules.computeIfAbsent(
        table.name(), name -> new TableRules(table, schema.dialect()).heedingParents(schema));
  }

  boolean isLookup(Table table) {
    return lookups.contains(table.name());
  }

  /** A new row, which has so many unfinished ones of its table ahead of it. */
  RowDraft start(Table table, Map<String, @Nullable Object> given, long ahead) {
    long number = stored.getOrDefault(table.name(), 0L) + ahead + 1;
    Map<String, @Nullable Object> values = fillers.values(table, given.keySet(), number);
    values.putAll(given);
    long own =
        mix(mix(seed, table.name().name().hashCode()), started.merge(table.name(), 1L, Long::sum));
    return new RowDraft(rules(table), values, own, suggestions.forRow(table, own));
  }

  void stored(Row row) {
    stored.merge(row.table().name(), 1L, Long::sum);
  }

  static long mix(long seed, long more) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() ^ more).nextLong();
  }

  /** {@code String.hashCode} would give pages such as Aa and BB the same values. */
  private static long hash(String text) {
    return text.chars().asLongStream().reduce(0, RowDrafts::mix);
  }
}
