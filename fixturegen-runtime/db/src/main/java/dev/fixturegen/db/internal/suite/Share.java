package dev.fixturegen.db.internal.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** One of several even parts of a suite's pages, such as the second of four. */
public record Share(int number, int count) {
  /** All pages. */
  public static final Share WHOLE = new Share(1, 1);

  private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,3}) */ *([1-9]\\d{0,3})");

  /** The share that is written as {@code 2/4}, if the text is one. */
  public static Optional<Share> parse(String text) {
    return Optional.of(FORM.matcher(text))
        .filter(Matcher::matches)
        .map(found -> new Share(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))))
        .filter(share -> share.number <= share.count);
  }

  /**
   * This share of the pages, in their own order. They are cut in the order of their checksums,
   * which mixes slow areas of a wiki with quick ones, and lets a new page move at most one other
   * per cut.
   */
  public List<String> of(String suite, List<String> pages) {
    if (count == 1) {
      return pages;
    }
    List<String> mixed =
        pages.stream()
            .sorted(Comparator.comparingLong(Share::checksum).thenComparing(page -> page))
            .toList();
    // Otherwise the same node would get the odd page of every suite.
    long turn = (number + checksum(suite)) % count;
    Set<String> own =
        new HashSet<>(
            mixed.subList(
                (int) (turn * mixed.size() / count), (int) ((turn + 1) * mixed.size() / count)));
    return pages.stream().filter(own::contains).toList();
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }

  private static long checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return sum.getValue();
  }
}
