package dev.fixturegen.web.internal.sight;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Compares text as a reader does: whatever its case, spacing and kind of quotation marks. */
public final class Wording {
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");
  private static final Pattern UNSEEN = Pattern.compile("[\\u00AD\\u200B\\uFEFF]");
  private static final Pattern ORNAMENT =
      Pattern.compile("^[^\\p{L}\\p{N}]++|(?<=[\\p{L}\\p{N}\\p{M}])[^\\p{L}\\p{N}\\p{M}]++$");

  /** From Thai on come the scripts that put no space between words. */
  private static final char UNSPACED_SCRIPTS = 0x0E00;

  private Wording() {}

  /** The text on one line, with single spaces. */
  public static String tidy(String text) {
    return SPACE.matcher(UNSEEN.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  /** True if both read the same. */
  public static boolean same(String a, String b) {
    return folded(a).equals(folded(b));
  }

  /**
   * True if the phrase stands in the text as whole words: {@code 1 vote} is not in {@code 11
   * votes}.
   */
  static boolean contains(String text, String phrase) {
    String all = folded(text);
    String part = folded(phrase);
    for (int at = all.indexOf(part); at >= 0 && !part.isEmpty(); at = all.indexOf(part, at + 1)) {
      if (isBoundary(all, at) && isBoundary(all, at + part.length())) {
        return true;
      }
    }
    return false;
  }

  /** Those with the name; failing that, those that only add a colon, an asterisk or an icon. */
  static <T> List<T> named(String name, List<T> things, Function<T, List<String>> names) {
    List<T> exact = matching(things, names, label -> same(label, name));
    return exact.isEmpty()
        ? matching(things, names, label -> same(ORNAMENT.matcher(label).replaceAll(""), name))
        : exact;
  }

  static String quoted(String text) {
    return text.isEmpty() ? "" : "'" + text + "'";
  }

  private static <T> List<T> matching(
      List<T> things, Function<T, List<String>> names, Predicate<String> test) {
    return things.stream().filter(thing -> names.apply(thing).stream().anyMatch(test)).toList();
  }

  private static String folded(String text) {
    return Normalizer.normalize(tidy(text), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace('’', '\'')
        .replace('‘', '\'')
        .replace('“', '"')
        .replace('”', '"');
  }

  private static boolean isBoundary(String text, int at) {
    return at == 0
        || at == text.length()
        || !isInWord(text.charAt(at - 1))
        || !isInWord(text.charAt(at));
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c)
        && (c < UNSPACED_SCRIPTS || Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN);
  }
}
