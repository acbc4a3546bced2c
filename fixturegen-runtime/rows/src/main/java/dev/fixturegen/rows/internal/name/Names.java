package dev.fixturegen.rows.internal.name;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares names whatever their case, spaces and underscores. */
public final class Names {
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{M}\\p{N}]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private static final double SWAP = 0.6;

  private Names() {}

  /** The name's letters and digits in lower case: equal for all spellings of one name. */
  public static String key(String name) {
    char[] chars = name.toCharArray();
    int length = 0;
    for (char c : chars) {
      if (c > '~') {
        return keyBeyondAscii(name);
      } else if (c >= 'A' && c <= 'Z') {
        chars[length++] = (char) (c - 'A' + 'a');
      } else if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        chars[length++] = c;
      }
    }
    return new String(chars, 0, length);
  }

  private static String keyBeyondAscii(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    StringBuilder key = new StringBuilder(composed.length());
    for (int i = 0; i < composed.length(); i++) {
      char c = composed.charAt(i);
      if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
        key.append(Character.toLowerCase(Character.toUpperCase(c)));
      }
    }
    return key.toString();
  }

  /** The name's key, and what that would be in the singular or plural. */
  public static Set<String> keysInAnyNumber(String name) {
    Set<String> keys = Plurals.otherForms(key(name));
    keys.add(key(name));
    return keys;
  }

  /** The name's words, parted at punctuation and at the humps of camel case. */
  public static List<String> words(String name) {
    return WORD_BREAK.splitAsStream(name).filter(word -> !word.isEmpty()).toList();
  }

  /** The name as a tester would say it: {@code CARD_TYPE_ID} is {@code card type id}. */
  public static String spoken(String name) {
    return String.join(" ", words(name)).toLowerCase(Locale.ROOT);
  }

  /** The candidate that the writer most likely meant. Empty only where there are none. */
  public static Optional<String> nearest(String written, Collection<String> candidates) {
    String key = key(written);
    String best = null;
    double least = Double.MAX_VALUE;
    for (String candidate : candidates) {
      double difference = difference(key, key(candidate));
      if (difference < least) {
        best = candidate;
        least = difference;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The sentence that offers the nearest name, led by a space, or nothing. */
  public static String suggestion(String written, Collection<String> candidates) {
    return nearest(written, candidates).map(name -> " Did you mean " + name + "?").orElse("");
  }

  /**
   * Edits for each letter, so that a short unrelated name does not beat a long similar one. Two
   * letters that changed places are one edit, and the likeliest.
   */
  private static double difference(String a, String b) {
    double[] earlier = new double[b.length() + 1];
    double[] previous = IntStream.rangeClosed(0, b.length()).asDoubleStream().toArray();
    for (int i = 1; i <= a.length(); i++) {
      double[] current = new double[b.length() + 1];
      current[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        double replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        current[j] = Math.min(replace, Math.min(previous[j], current[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          current[j] = Math.min(current[j], earlier[j - 2] + SWAP);
        }
      }
      earlier = previous;
      previous = current;
    }
    return previous[b.length()] / Math.max(1, Math.max(a.length(), b.length()));
  }
}
