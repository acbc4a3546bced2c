package dev.fixturegen.rest.internal.model;

import java.util.List;
import java.util.regex.Pattern;

/** One thing that an operation requires, does or answers. */
public record Clause(Kind kind, String subject, String value) {
  /** Only outside quotes: where all quotes after it are paired. */
  private static final Pattern OR = Pattern.compile(" or (?=(?:[^'\"]++|'[^']*+'|\"[^\"]*+\")*+$)");

  /** What the subject and the value are. */
  public enum Kind {
    /** A field, and the states that allow the operation. */
    GUARD,
    /** A new variable, and its value. */
    LET,
    /** A value, and an expression that equals it. */
    EQUALS,
    /** A collection, and the item to save. */
    CONTAIN,
    /** A collection, and the item to remove. */
    NOT_CONTAIN,
    /** Nothing, and the Location header. */
    LOCATION,
    /** A field of the response, and its value. */
    FIELD,
    /** A link's relation, and its target. */
    LINK,
    /** A link's relation, and nothing. */
    NO_LINK
  }

  /** Whether it changes a collection. */
  public boolean changesState() {
    return kind == Kind.CONTAIN || kind == Kind.NOT_CONTAIN;
  }

  /** A guard's states: {@code PENDING or OPEN} is two. */
  public List<String> alternatives() {
    return OR.splitAsStream(value).toList();
  }
}
