package dev.fixturegen.web.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.ZonedDateTime;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpansTest {
  private static final ZonedDateTime EVE_OF_SUMMER_TIME =
      ZonedDateTime.parse("2058-03-30T09:00+02:00[Europe/Tallinn]");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 day                  | 2058-03-31T09:00
      24 hours               | 2058-03-31T10:00
      A Week                 | 2058-04-06T09:00
      1 month, 1 hour and 5 minutes | 2058-04-30T10:05
      """)
  void spansFollowTheCalendar(String span, String after) {
    assertThat(Spans.after(EVE_OF_SUMMER_TIME, span).toLocalDateTime()).isEqualTo(after);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "1", "-1 day", "1.5 days", "1 day ago", "1 daybreak", "9999999999 days"})
  void anythingElseIsRefused(String span) {
    assertThatThrownBy(() -> Spans.after(EVE_OF_SUMMER_TIME, span))
        .hasMessageStartingWith("'" + span + "' is not a length of time.");
  }

  @Property(seed = "1", tries = 200)
  void partsAddUp(
      @ForAll @IntRange(max = 9999) int hours, @ForAll @IntRange(max = 9999) int seconds) {
    assertThat(
            Duration.between(
                EVE_OF_SUMMER_TIME,
                Spans.after(EVE_OF_SUMMER_TIME, hours + " hours " + seconds + " seconds")))
        .isEqualTo(Duration.ofHours(hours).plusSeconds(seconds));
  }
}
