package dev.fixturegen.db.internal.slim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.db.internal.slim.RowMatcher.Paired;
import dev.fixturegen.db.internal.slim.RowMatcher.Pairing;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowMatcherTest {
  /** A row is a word, and a dot in an expectation accepts any letter. */
  private record Word(String pattern) implements RowMatcher.Expected<String> {
    @Override
    public boolean accepts(String row) {
      return row.matches(pattern);
    }

    @Override
    public int likeness(String row) {
      return (int) IntStream.range(0, 2).filter(i -> row.charAt(i) == pattern.charAt(i)).count();
    }
  }

  @Test
  void aLooseExpectationGivesUpTheRowThatAStrictOneNeeds() {
    assertThat(pair(List.of("a.", "ab"), Stream.of("ab", "ac")).rows())
        .containsExactly(new Paired<>("ab", 1), new Paired<>("ac", 0));
  }

  @Test
  void theNearestMissIsFoundPastAnyNumberOfSurplusRows() {
    Pairing<String> pairing =
        pair(
            List.of("ab"),
            Stream.concat(Collections.nCopies(1000, "xx").stream(), Stream.of("ax")));

    assertThat(pairing.rows()).hasSize(RowMatcher.MAX_SURPLUS + 1).endsWith(new Paired<>("ax", 0));
    assertThat(pairing.unlisted()).isEqualTo(1000 - RowMatcher.MAX_SURPLUS);
  }

  private static Pairing<String> pair(List<String> expected, Stream<String> rows) {
    RowMatcher<String> matcher =
        new RowMatcher<>(expected.stream().map(Word::new).toList(), row -> true);
    rows.forEach(matcher::offer);
    return matcher.pairing();
  }
}
