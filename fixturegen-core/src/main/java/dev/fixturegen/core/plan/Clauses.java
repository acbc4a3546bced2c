package dev.fixturegen.core.plan;

import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.value.Pasted;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What may close a sentence: {@code within 10 seconds}, and {@code kept as before}.
 *
 * @param sentence the words before them
 * @param millis 0 for one try
 * @param keptAs empty for none
 */
public record Clauses(String sentence, long millis, String keptAs) {
  private static final Pattern WITHIN =
      Pattern.compile("(?i) +within +(\\d{1,6}) *(millisecond|second|minute)s?(?=$| +kept +as )");
  private static final Pattern KEPT_AS = Pattern.compile("(?i) +kept +as +(\\S.*)");

  /** Those that close the first cell, if any do. */
  static Optional<Clauses> closing(String name) {
    String typed = Pasted.typed(name);
    Matcher within = WITHIN.matcher(typed);
    long millis = within.find() ? Long.parseLong(within.group(1)) * millisIn(within.group(2)) : 0;
    String rest = within.replaceFirst("");
    Matcher kept = KEPT_AS.matcher(rest);
    Clauses clauses =
        kept.find()
            ? new Clauses(rest.substring(0, kept.start()), millis, Names.spoken(kept.group(1)))
            : new Clauses(rest, millis, "");
    return clauses.sentence.equals(typed) ? Optional.empty() : Optional.of(clauses);
  }

  private static long millisIn(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "minute" -> 60_000;
      case "second" -> 1000;
      default -> 1;
    };
  }
}
