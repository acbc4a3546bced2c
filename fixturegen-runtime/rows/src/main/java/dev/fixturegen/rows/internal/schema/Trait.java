package dev.fixturegen.rows.internal.schema;

/** A way in which a dialect departs from what most databases do. */
public enum Trait {
  /** {@code [a name]}. */
  BRACKETED_NAMES,
  /** {@code "text"} is a string, and no name. */
  DOUBLE_QUOTED_STRINGS,
  /** A backslash escapes the next character in every string. */
  BACKSLASH_ESCAPES,
  /** {@code $tag$text$tag$}. */
  DOLLAR_QUOTES,
  /** {@code U&"d\\0061ta"}. */
  UNICODE_ESCAPES,
  /** {@code $12.50}. */
  MONEY_LITERALS,
  /** {@code 10_000}, and {@code 0xFF}, {@code 0o17} and {@code 0b11} as integers. */
  GROUPED_DIGITS,
  /** {@code @name} is one word. */
  AT_VARIABLES,
  /** {@code #name} is one word. */
  HASH_NAMES,
  /** {@code 2fa} is a name. */
  DIGITS_START_NAMES,
  /** {@code #} starts a comment. */
  HASH_COMMENTS,
  /** {@code //} starts a comment. */
  SLASH_COMMENTS,
  /** A comment may hold another. */
  NESTED_COMMENTS,
  /** The server runs what a comment holds that starts with an exclamation mark. */
  EXECUTABLE_COMMENTS,
  /** Names that differ by case alone are the same, quoted or not. */
  CASELESS_NAMES,
  /** Texts that differ by case alone are equal. */
  CASELESS_TEXT,
  /** A {@code char} comes back without its padding. */
  UNPADDED_CHAR,
  /** {@code [a-f]} is a class in LIKE, where a backslash escapes nothing. */
  CLASSES_IN_LIKE,
  /** {@code SELECT total = a + b} names a column. */
  ALIAS_BY_ASSIGNMENT,
  /** {@code CONVERT(type, value)}. */
  TYPE_FIRST_CONVERT,
  /** {@code +} joins texts. */
  PLUS_JOINS_TEXT,
  /** Dividing two integers gives a fraction. */
  FRACTIONAL_DIVISION,
  /** A selected call or cast with no alias is named after its function or its operand. */
  CALLS_NAME_COLUMNS,
  /** An empty text converts to zero, and a number to a date. */
  LOOSE_CONVERSIONS,
  /** A statement also ends where the next one begins, and {@code GO} ends a batch. */
  OPTIONAL_SEMICOLONS,
  /** A {@code datetime} counts in three-hundredths of a second. */
  TICKING_DATETIME,
  /** A string of bits is a number, which zeros on its left do not change. */
  NUMERIC_BITS,
  /** A date may have 0 for its month or day, and a time lie outside the day. */
  LAX_TIMES,
  /** A number or a date may be infinite, and a number NaN. */
  INFINITIES,
  /** A unique key admits only one row with a given mix of values and NULLs. */
  NULLS_COLLIDE,
  /** A procedure always returns a status. */
  PROCEDURE_STATUS
}
