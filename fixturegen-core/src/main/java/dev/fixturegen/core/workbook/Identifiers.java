package dev.fixturegen.core.workbook;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes names for classes and files: plain ASCII, and different even where case does not count. */
final class Identifiers {
  private static final int MAX_LENGTH = 100;

  private final String fallback;
  private final Set<String> taken = new HashSet<>();

  /** The fallback leads a name that would not start with a letter. */
  Identifiers(String fallback) {
    this.fallback = fallback;
  }

  /** The text in camel case, numbered if an earlier text gave the same. */
  String next(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String words =
        Pattern.compile("[A-Za-z0-9]+")
            .matcher(plain)
            .results()
            .map(word -> Character.toUpperCase(word.group().charAt(0)) + word.group().substring(1))
            .collect(joining());
    String stem =
        (words.matches("[A-Z].*") ? "" : fallback)
            + words.substring(0, Math.min(words.length(), MAX_LENGTH));
    String name = stem;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "_" + copy;
    }
    return name;
  }
}
