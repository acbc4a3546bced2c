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
}
