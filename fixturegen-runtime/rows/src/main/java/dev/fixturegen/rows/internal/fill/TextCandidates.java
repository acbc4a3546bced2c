package dev.fixturegen.rows.internal.fill;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Texts that may satisfy what the hints say, in batches from the likeliest down. */
final class TextCandidates {
  private static final int SAMPLES = 6;
  private static final int USUAL_LENGTH = 8;
  private static final int MAX_SEPARATORS = 7;
  private static final List<String> ALPHABETS =
      List.of(ValueGenerator.UPPER, ValueGenerator.DIGITS, ValueGenerator.LOWER);

  private final int size;
  private final Hints hints;
  private final SplittableRandom random;
  private final List<Collection<?>> batches = new ArrayList<>();

  private TextCandidates(int size, Hints hints, SplittableRandom random) {
    this.size = size;
    this.hints = hints;
    this.random = random;
  }

  /** The size is the column's, or 0 for no limit. */
  static List<Collection<?>> of(int size, Hints hints, SplittableRandom random) {
    return new TextCandidates(size, hints, random).collect();
  }

  private List<Collection<?>> collect() {
    batches.add(hints.bounds);
    Set<Integer> lengths = lengths();
    lengths.forEach(this::sample);
    for (int length : lengths) {
      ALPHABETS.forEach(alphabet -> batches.add(List.of(characters(alphabet, length))));
    }
    hints.texts.forEach(this::around);
    batches.add(hints.constants);
    if (size == 1 || hints.bounds.stream().anyMatch(BigDecimal.class::isInstance)) {
      batches.add(IntStream.rangeClosed('!', '~').mapToObj(Character::toString).toList());
    }
    batches.add(List.of("", "{}", "2020-01-01", "20200101", "Ж"));
    return batches;
  }

  private Set<Integer> lengths() {
    Set<Integer> lengths = new LinkedHashSet<>();
    hints.lengths.forEach(n -> lengths.addAll(List.of(n, n + 1, Math.max(n - 1, 0), n / 2)));
    lengths.addAll(List.of(size > 0 ? Math.min(size, USUAL_LENGTH) : USUAL_LENGTH, 1));
    if (size > 0 && size <= 255) {
      lengths.add(size);
    }
    return lengths;
  }

  /** Texts for each pattern, and those texts merged, which may match all the patterns at once. */
  private void sample(int length) {
    for (int i = 0; i < SAMPLES && !hints.patterns.isEmpty(); i++) {
      List<String> samples = new ArrayList<>();
      hints.patterns.forEach(pattern -> samples.add(RegexSampler.sample(pattern, length, random)));
      Collections.shuffle(samples, new Random(random.nextLong()));
      String alphabet =
          i % 2 == 0 ? ValueGenerator.UPPER + ValueGenerator.DIGITS : ValueGenerator.LOWER;
      batches.add(samples.stream().map(sample -> filled(sample, alphabet)).toList());
      batches.add(List.of(filled(overlaid(samples), alphabet)));
      batches.add(List.of(filled(String.join("", samples), alphabet)));
    }
  }

  /** Each place takes its character from the first sample that has a demand there. */
  private static String overlaid(List<String> samples) {
    StringBuilder text = new StringBuilder();
    for (String sample : samples) {
      for (int i = 0; i < sample.length(); i++) {
        if (i == text.length()) {
          text.append(sample.charAt(i));
        } else if (text.charAt(i) == RegexSampler.ANY) {
          text.setCharAt(i, sample.charAt(i));
        }
      }
    }
    return text.toString();
  }

  private String filled(String sample, String alphabet) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < sample.length(); i++) {
      char next = sample.charAt(i);
      text.append(next == RegexSampler.ANY ? characters(alphabet, 1) : String.valueOf(next));
    }
    return text.toString();
  }

  /** A text that a check mentions may be a start, an end, a separator or a list of choices. */
  private void around(String mentioned) {
    String word = characters(ValueGenerator.LOWER, 4);
    batches.add(List.of(mentioned + word, word + mentioned, mentioned + "A"));
    StringBuilder separated = new StringBuilder(characters(ValueGenerator.DIGITS, 2));
    for (int i = 0; i < MAX_SEPARATORS; i++) {
      batches.add(List.of(separated.append(mentioned).append(random.nextInt(10)).toString()));
    }
    batches.add(List.of(mentioned.split(",", -1)));
  }

  private String characters(String alphabet, int length) {
    return ValueGenerator.characters(alphabet, length, random);
  }
}
