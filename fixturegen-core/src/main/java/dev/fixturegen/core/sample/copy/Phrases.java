package dev.fixturegen.core.sample.copy;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import java.util.function.LongConsumer;

/**
 * Salted fingerprints of the words in a text, whatever their case and whatever parts them. So
 * {@code +372 555-123} is found in {@code call 372 555 123 today}.
 */
final class Phrases {
  /** A longer original is recognised only as a whole value. */
  private static final int MAX_WORDS = 12;

  /** Shorter ones would turn up everywhere by chance. */
  private static final int MIN_CHARACTERS = 4;

  private static final int MIN_DIGITS = 6;
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private final long salt = new SecureRandom().nextLong();
  private final BitSet lengths = new BitSet();
  private long[] words = new long[16];
  private int count;

  /** The fingerprint of an original, unless it is too short to tell anything. */
  OptionalLong ofOriginal(String text) {
    if (!split(text)) {
      return OptionalLong.empty();
    }
    lengths.set(Math.min(count, MAX_WORDS + 1));
    return OptionalLong.of(whole());
  }

  /** Gives the fingerprint of every run of words that is as long as some original. */
  void within(String text, LongConsumer prints) {
    if (!split(text)) {
      return;
    } else if (count > MAX_WORDS) {
      prints.accept(whole());
    }
    int longest = Math.min(lengths.length() - 1, MAX_WORDS);
    for (int start = 0; start < count; start++) {
      long print = salt;
      for (int length = 1; length <= longest && start + length <= count; length++) {
        print = mix(print, words[start + length - 1]);
        if (lengths.get(length)) {
          prints.accept(print);
        }
      }
    }
  }

  private long whole() {
    long print = salt;
    for (int i = 0; i < count; i++) {
      print = mix(print, words[i]);
    }
    return print;
  }

  /** Parts the text into runs of letters and runs of digits, and tells whether they say enough. */
  private boolean split(String text) {
    count = 0;
    int letters = 0;
    int digits = 0;
    int previous = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int kind =
          Character.isDigit(c) ? 1 : Character.isLetter(c) || Character.isSurrogate(c) ? 2 : 0;
      if (kind != 0) {
        if (kind != previous) {
          words = count < words.length ? words : Arrays.copyOf(words, 2 * count);
          words[count++] = salt;
        }
        words[count - 1] = mix(words[count - 1], Character.toLowerCase(c));
        digits += kind == 1 ? 1 : 0;
        letters += kind == 2 ? 1 : 0;
      }
      previous = kind;
    }
    return letters > 0 ? letters + digits >= MIN_CHARACTERS : digits >= MIN_DIGITS;
  }

  private static long mix(long state, long more) {
    long mixed = (Long.rotateLeft(state, 1) ^ more) * ODD;
    return mixed ^ (mixed >>> 29);
  }
}
