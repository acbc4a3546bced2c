package dev.fixturegen.db.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.value.Literals;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  private static final Literals LITERALS = new Literals(Settings.of(Map.of()));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<{a:left 4}>|x|<x   >",
        "<{a:right 4}>|x|<   x>",
        "{a:zeros 6, decimals 2}|-1.5|-00150",
        "{a:date ddMMyy}|2058-03-12|120358",
        "{{{a}}|x|{x}",
        "{row}/{count} {counter}/{records} {sum of a}|2.5|1/1 1/1 2.5",
        "<{a:left 2}>|null|<  >"
      })
  void eachFieldRendersItsCell(String body, String cell, String record) {
    assertThat(render("line ends: none\r\n[BODY]\r\n" + body + "\r\n\r\n", cell)).isEqualTo(record);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[body]~{a:left 2}|abc|wider than its 2 characters",
        "[body]~{a:decimals 1}|1.25|more than 1 decimals",
        "encoding: US-ASCII~[body]~{a}|ø|cannot be written in US-ASCII",
        "[body]~x{a|x|t, line 2: The field at column 2",
        "[body]~{a:middle 2}|x|t, line 2: 'middle 2' is not an option",
        "encoding: none~[body]~x|x|t, line 1: 'none' is not an encoding",
        "[header]~x|x|has no [body] section"
      })
  void aMistakeNamesItsPlaceAndCause(String template, String cell, String says) {
    assertThatThrownBy(() -> render(template.replace('~', '\n'), cell)).hasMessageContaining(says);
  }

  @Property(seed = "1", tries = 1000)
  void anyTemplateRendersOrIsRefusedWithAMessage(@ForAll("bodies") String body) {
    Throwable failure = catchThrowable(() -> render("[body]\n" + body, "12"));

    assertThat(failure == null || failure instanceof FixtureException).as("%s", failure).isTrue();
  }

  @Provide
  Arbitrary<String> bodies() {
    return Arbitraries.of(
            "{", "}", "a", ":", ",", "zeros 3", "date ", "y", "sum ", "\n", "[trailer]", "now")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  private static String render(String template, String cell) {
    RecordFile file = new RecordFile(TemplateReader.parse("t", template), LITERALS);
    file.add(Map.of("a", cell));
    return new String(file.bytes(), UTF_8);
  }
}
