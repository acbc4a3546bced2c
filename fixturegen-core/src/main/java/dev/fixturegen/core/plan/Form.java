package dev.fixturegen.core.plan;

import java.util.List;
import java.util.Optional;

/** One kind of table that we generate a class for. */
interface Form {

  /**
   * The plan for a table, after reporting its mistakes.
   *
   * @param words the first cell's sentence, without the words that name the form
   * @return empty where too little is known to plan a class
   */
  Optional<Plan> resolve(TableCheck check, List<String> words);

  /** Whether the schema gives all these words a meaning, so that none of them is a clause. */
  default boolean reads(Vocabulary names, List<String> words) {
    String written = String.join(" ", words);
    return !names.tables().find(written).isEmpty() || !names.routines().find(written).isEmpty();
  }

  /** Whether a table that is no query only reads, and so may be tried again. */
  default boolean mayWait() {
    return false;
  }
}
