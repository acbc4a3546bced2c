package dev.fixturegen.rows.internal.fill;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a text that a regular expression probably matches. The caller checks that it does. */
final class RegexSampler {
  /** Stands in a sample where any character will do. */
  static final char ANY = '\0';

  private static final int MAX_REPEATS = 1000;
  private static final Pattern REPEAT =
      Pattern.compile("(?:[*+?]|\\{(\\d{1,4})(,(\\d{1,4})?)?})[?+]?");
  private static final Pattern GROUP = Pattern.compile("\\((?:\\?(<?[=!]|[a-z]*:?))?");
  private static final Pattern CHARACTER =
      Pattern.compile("(?s)\\[\\^?]?(?:\\\\.|[^]\\\\])*+]|\\\\[pP]\\{\\w+}|\\\\.|.");

  /** Tried in order, so that a wide class gives a plain character. */
  private static final List<String> ALPHABETS =
      List.of(
          ValueGenerator.UPPER + ValueGenerator.DIGITS,
          ValueGenerator.LOWER,
          "-_.@+/:,;#*=!?%&()<>[]{}|~^$'\"\\` \t");

  private final String regex;
  private final SplittableRandom random;
  private int position;

  /** How many characters the open-ended repeats may still add. */
  private int spare;

  private RegexSampler(String regex, SplittableRandom random) {
    this.regex = regex;
    this.random = random;
  }

  /** A text of about the given length, as far as the pattern leaves a choice. */
  static String sample(String regex, int length, SplittableRandom random) {
    RegexSampler sampler = new RegexSampler(regex, random);
    Supplier<String> source = sampler.alternatives();
    String shortest = source.get();
    sampler.spare = length - shortest.length();
    return sampler.spare > 0 ? source.get() : shortest;
  }

  private Supplier<String> alternatives() {
    List<Supplier<String>> choices = new ArrayList<>(List.of(sequence()));
    while (regex.startsWith("|", position)) {
      position++;
      choices.add(sequence());
    }
    return () -> choices.get(random.nextInt(choices.size())).get();
  }

  private Supplier<String> sequence() {
    List<Supplier<String>> parts = new ArrayList<>();
    while (position < regex.length() && "|)".indexOf(regex.charAt(position)) < 0) {
      parts.add(repeated(atom()));
    }
    return () -> parts.stream().map(Supplier::get).collect(joining());
  }

  private Supplier<String> atom() {
    Matcher group = take(GROUP);
    if (group != null) {
      Supplier<String> inner = alternatives();
      position = Math.min(position + 1, regex.length());
      boolean looksAround = group.group(1) != null && group.group(1).matches("<?[=!]");
      return looksAround ? () -> "" : inner;
    }
    String choices = admitted(requireNonNull(take(CHARACTER)).group());
    return () -> choices.isEmpty() ? "" : ValueGenerator.characters(choices, 1, random);
  }

  private Supplier<String> repeated(Supplier<String> atom) {
    Matcher repeat = take(REPEAT);
    if (repeat == null) {
      return atom;
    }
    char mark = repeat.group().charAt(0);
    int least = mark == '{' ? Integer.parseInt(repeat.group(1)) : mark == '+' ? 1 : 0;
    int most = mark == '?' ? 1 : mark == '{' && repeat.group(2) == null ? least : MAX_REPEATS;
    int limit = repeat.group(3) == null ? most : Integer.parseInt(repeat.group(3));
    return () -> {
      int room = Math.max(0, Math.min(spare, limit - least));
      int extra = random.nextBoolean() ? room : random.nextInt(room + 1);
      spare -= extra;
      return Stream.generate(atom).limit((long) least + extra).collect(joining());
    };
  }

  /** The characters that a one-character pattern admits. An anchor admits none. */
  private static String admitted(String single) {
    if (single.length() == 1 && !"^$".contains(single)) {
      return single.replace('.', ANY);
    }
    try {
      Pattern pattern = Pattern.compile(single);
      // The pattern's own characters serve a class of letters that the alphabets lack.
      return Stream.concat(ALPHABETS.stream(), Stream.of(single))
          .map(all -> pattern.matcher(all).results().map(match -> match.group()).collect(joining()))
          .filter(found -> !found.isEmpty())
          .findFirst()
          .orElse("");
    } catch (PatternSyntaxException e) {
      return "";
    }
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher matcher = pattern.matcher(regex).region(position, regex.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher;
  }
}
