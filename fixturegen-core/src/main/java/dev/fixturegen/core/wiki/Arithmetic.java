package dev.fixturegen.core.wiki;

import fitnesse.wikitext.parser.FormattedExpression;
import fitnesse.wikitext.parser.Maybe;
import java.util.regex.Pattern;

/**
 * Evaluates {@code ${= =}} with FitNesse's own calculator, so that even its rounding is the same.
 */
final class Arithmetic {
  static final String FAILURE = "<span class=\"fail\">";

  private static final int LONGEST = 1_000;

  /** The calculator loops once per unit of an exponent, and pads to any width. */
  private static final Pattern COSTLY =
      Pattern.compile("\\^(?![\\s-]*+\\d{1,4}+(\\.\\d*+)?+\\s*+(?![\\deE]))|%[^:]*\\d{4}");

  private Arithmetic() {}

  /** The result as HTML. Without a language tag it is written as in the United States. */
  static String evaluate(String expression, String languageTag) {
    if (expression.length() > LONGEST || COSTLY.matcher(expression).find()) {
      return failure("expression left unevaluated");
    }
    try {
      Maybe<String> result =
          new FormattedExpression(
                  expression, new Maybe<>(languageTag.isEmpty() ? "en-US" : languageTag))
              .evaluate();
      return result.isNothing() ? failure(result.because()) : result.getValue();
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return failure("invalid expression: " + expression.trim());
    }
  }

  private static String failure(String reason) {
    return " " + FAILURE + reason + "</span> ";
  }
}
