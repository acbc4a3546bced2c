package dev.fixturegen.core.plan;

import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.query.JoinGraph;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The names that a schema offers.
 *
 * @param readings of the query sentences seen so far
 */
record Vocabulary(
    Schema schema,
    Catalog<Table> tables,
    Catalog<Routine> routines,
    JoinGraph relations,
    Map<List<String>, QueryReading> readings) {

  private static final Set<String> LEAD_INS =
      Set.of("into", "from", "all", "the", "a", "an", "new");

  /** The words from the table's name on, as in {@code Delete from the merchants}. */
  List<String> withoutLeadIn(List<String> words) {
    int start = 0;
    while (start + 1 < words.size()
        && LEAD_INS.contains(words.get(start).toLowerCase(Locale.ROOT))
        && !startsWithTable(words.subList(start, words.size()))) {
      start++;
    }
    return words.subList(start, words.size());
  }

  private boolean startsWithTable(List<String> words) {
    return IntStream.rangeClosed(1, Math.min(words.size(), 20))
        .anyMatch(end -> !tables.find(String.join(" ", words.subList(0, end))).isEmpty());
  }

  static Vocabulary of(Schema schema) {
    return new Vocabulary(
        schema,
        Catalog.tablesOf(schema),
        Catalog.routinesOf(schema),
        new JoinGraph(schema),
        new HashMap<>());
  }
}
