package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.schema.sql.Terminals;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * What a statement does to what kind of object, such as CREATE and TABLE.
 *
 * @param modifiers the words between the two, such as UNIQUE
 * @param length how many tokens all of that takes
 */
public record Head(String verb, String kind, Set<String> modifiers, int length) {
  private static final Set<String> VERBS = Terminals.setOf("CREATE|ALTER|DROP|RENAME");
  private static final Set<String> ROUTINES =
      Terminals.setOf("PROCEDURE|FUNCTION|TRIGGER|EVENT|PACKAGE");
  private static final Set<String> MODIFIERS =
      Terminals.setOf(
          "OR|REPLACE|ALTER|UNIQUE|CLUSTERED|NONCLUSTERED|COLUMNSTORE|NULLS|NOT|ALL|DISTINCT|HASH"
              + "|GLOBAL|LOCAL|TEMP|TEMPORARY|UNLOGGED|CACHED|MEMORY|FOREIGN|EXTERNAL|MATERIALIZED"
              + "|RECURSIVE|FORCE|ONLINE|IGNORE|AGGREGATE|ALGORITHM|=|UNDEFINED|MERGE|TEMPTABLE"
              + "|SQL|SECURITY|DEFINER|INVOKER|CONSTRAINT");
  private static final Set<String> AFTER_DEFINER =
      Terminals.setOf("SQL|VIEW|PROCEDURE|FUNCTION|TRIGGER|EVENT|PACKAGE|AGGREGATE");
  private static final int MAX_LENGTH = 24;

  /** Reads the head from the tokens of a statement, which may go on past its end. */
  public static Head of(IntFunction<SqlToken> tokens) {
    String verb = tokens.apply(0).keyword();
    if (!VERBS.contains(verb)) {
      return new Head(verb, "", Set.of(), 1);
    }
    Set<String> modifiers = new HashSet<>();
    int index = 1;
    boolean inAccount = false;
    for (; index < MAX_LENGTH; index++) {
      String word = tokens.apply(index).keyword();
      inAccount &= !AFTER_DEFINER.contains(word);
      if (!inAccount && !MODIFIERS.contains(word)) {
        break;
      }
      inAccount |= word.equals("DEFINER");
      modifiers.add(word);
    }
    String kind =
        switch (tokens.apply(index).keyword()) {
          case "PROC" -> "PROCEDURE";
          case "TABLES" -> "TABLE";
          default -> tokens.apply(index).keyword();
        };
    return new Head(verb, kind, modifiers, index + 1);
  }

  boolean definesRoutine() {
    return ROUTINES.contains(kind) && !verb.equals("DROP");
  }

  boolean is(String otherVerb, String otherKind) {
    return verb.equals(otherVerb) && kind.equals(otherKind);
  }

  boolean has(String modifier) {
    return modifiers.contains(modifier);
  }

  boolean isTemporary() {
    return has("TEMP") || has("TEMPORARY");
  }

  @Override
  public String toString() {
    return (verb + " " + kind).strip();
  }
}
