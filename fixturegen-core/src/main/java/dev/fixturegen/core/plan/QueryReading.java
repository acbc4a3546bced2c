package dev.fixturegen.core.plan;

import dev.fixturegen.rows.internal.query.Condition;
import dev.fixturegen.rows.internal.query.QueryColumns;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a query's sentence means in a schema.
 *
 * @param fields null where the sentence names no one table
 * @param tableWords the words that should name the first table
 * @param mistakes none where the sentence has exactly one reading
 */
record QueryReading(
    List<String> tableWords,
    @Nullable QueryColumns fields,
    List<Clause> clauses,
    List<String> mistakes) {

  /** One part of the sentence after its first table. */
  sealed interface Clause {
    /** The words that name its table or column. */
    String name();
  }

  /** {@code and merchants} */
  record Join(String name) implements Clause {}

  /** {@code by amount at least} */
  record Filter(String name, Condition condition) implements Clause {}

  /** {@code ordered by amount descending} */
  record Order(String name, boolean descending) implements Clause {}

  /** The clauses of one kind, in order. */
  <T extends Clause> List<T> all(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Clause clause : clauses) {
      if (kind.isInstance(clause)) {
        found.add(kind.cast(clause));
      }
    }
    return found;
  }

  /** The reading with each name in brackets, to tell it from another. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("[" + String.join(" ", tableWords) + "]");
    for (Clause clause : clauses) {
      if (clause instanceof Filter filter) {
        text.append((" by [" + filter.name + "] " + filter.condition.words()).stripTrailing());
      } else if (clause instanceof Order order) {
        text.append(" ordered by [" + order.name + "]" + (order.descending ? " descending" : ""));
      } else {
        text.append(" joined to [" + clause.name() + "]");
      }
    }
    return text.toString();
  }
}
