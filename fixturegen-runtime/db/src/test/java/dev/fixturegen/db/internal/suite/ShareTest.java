package dev.fixturegen.db.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ShareTest {
  @Property(seed = "18", tries = 200)
  void sharesAreEvenAndCompleteAndANewPageMovesFewOthers(
      @ForAll @IntRange(max = 60) int size, @ForAll @IntRange(min = 1, max = 9) int count) {
    List<List<String>> shares = shares(size, count);
    List<List<String>> later = shares(size + 1, count);

    assertThat(shares.stream().flatMap(List::stream))
        .containsExactlyInAnyOrderElementsOf(pages(size));
    assertThat(shares)
        .allSatisfy(share -> assertThat(share).hasSizeBetween(size / count, size / count + 1));
    assertThat(
            IntStream.range(0, count)
                .mapToObj(i -> shares.get(i).stream().filter(page -> !later.get(i).contains(page)))
                .flatMap(moved -> moved))
        .hasSizeLessThan(count);
  }

  private static List<List<String>> shares(int size, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> new Share(number, count).of("Suite", pages(size)))
        .toList();
  }

  private static List<String> pages(int size) {
    return IntStream.range(0, size).mapToObj(i -> "Suite.Page" + i).toList();
  }
}
