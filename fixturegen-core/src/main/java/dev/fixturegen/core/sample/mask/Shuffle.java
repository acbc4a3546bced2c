package dev.fixturegen.core.sample.mask;

/**
 * Keyed one-to-one maps of a range onto itself: a Feistel network with cycle walking. The standard
 * FF1 mode would not do, since it refuses ranges below a million and takes one radix for all
 * places.
 */
record Shuffle(KeyedRandom dice) {
  private static final int ROUNDS = 8;
  private static final long GROUP = 1L << 60;

  /**
   * Another number below {@code size}. It is the next one in a secret order, so that no number maps
   * to itself unless it is alone.
   */
  long other(long number, long size, long tweak) {
    long rows = (long) Math.ceil(Math.sqrt((double) size));
    long columns = (size + rows - 1) / rows;
    long key = dice.roll(tweak, -size);
    long rank = feistel(number, rows, columns, key, 1);
    long next;
    do {
      rank = (rank + 1) % (rows * columns);
      next = feistel(rank, rows, columns, key, -1);
    } while (next >= size);
    return next;
  }

  /** Other digits, each below its radix. Every one depends on all of the given ones. */
  int[] other(int[] digits, int[] radixes) {
    long[] groups = new long[digits.length];
    long[] sizes = new long[digits.length];
    int[] groupOf = new int[digits.length];
    int count = 0;
    for (int i = 0; i < digits.length; i++) {
      if (count == 0 || sizes[count - 1] > GROUP / radixes[i]) {
        sizes[count++] = 1;
      }
      groupOf[i] = count - 1;
      groups[count - 1] = groups[count - 1] * radixes[i] + digits[i];
      sizes[count - 1] *= radixes[i];
    }
    // There and back, so that texts with a common start or end keep neither.
    long tweak = digits.length;
    for (int step = 0; step < 2 * count - 1; step++) {
      int group = step < count ? step : 2 * count - 2 - step;
      groups[group] = other(groups[group], sizes[group], tweak);
      tweak = dice.roll(step, groups[group]);
    }
    int[] result = new int[digits.length];
    for (int i = digits.length - 1; i >= 0; i--) {
      result[i] = (int) (groups[groupOf[i]] % radixes[i]);
      groups[groupOf[i]] /= radixes[i];
    }
    return result;
  }

  /** Runs the network forwards for a direction of 1, and undoes it for -1. */
  private long feistel(long number, long rows, long columns, long key, int direction) {
    long row = number / columns;
    long column = number % columns;
    for (int step = 0; step < ROUNDS; step++) {
      long round = direction > 0 ? step : ROUNDS - 1 - step;
      if (round % 2 == 0) {
        row = Math.floorMod(row + direction * (dice.roll(key, (column << 8) | round) >>> 1), rows);
      } else {
        column =
            Math.floorMod(column + direction * (dice.roll(key, (row << 8) | round) >>> 1), columns);
      }
    }
    return row * columns + column;
  }
}
