package dev.fixturegen.rows.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  @Property(seed = "14", tries = 300)
  void readsBackAnyTextThatItWrote(@ForAll String name, @ForAll List<String> texts) {
    Object value = Map.of(name, List.of(texts, true, Json.NULL, new BigDecimal("-1.50")));

    assertThat(Json.read(Json.write(value))).isEqualTo(value);
  }

  @Property(seed = "14", tries = 2000)
  void readsOrPlacesTheMistakeInAnyText(
      @ForAll
          @StringLength(max = 9)
          @Chars({'{', '}', '[', ']', '"', '\\', ':', ',', '1', 'u', 'e', '\n'})
          String text) {
    try {
      Object value = Json.read(text);
      assertThat(Json.readLeniently(Json.write(value))).isEqualTo(value);
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching(".* at line \\d, column \\d+");
    }
  }

  @Test
  void escapesWhatStoredSnapshotsHaveEscaped() {
    assertThat(Json.quote("a/b</c é\u0085€\u001f\t\"\\"))
        .isEqualTo("\"a/b<\\/c é\\u0085\\u20ac\\u001f\\t\\\"\\\\\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{a: 1}",
        "{\"a\": b}",
        "[1,]",
        "['a']",
        "[1] 2",
        "[01]",
        "{\"a\": 1, \"a\": 1}",
        ""
      })
  void refusesWhatIsNotJson(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Json.read(text));
  }

  @Test
  void readsWhatPeopleType() {
    Object typed = Json.readLeniently("{b: ['x', two words,], a: 1.0, c: NULL}");

    assertThat(
            Json.same(typed, Json.read("{\"a\": 1, \"b\": [\"x\", \"two words\"], \"c\": null}")))
        .isTrue();
    assertThat(
            Json.same(typed, Json.read("{\"a\": 1, \"b\": [\"two words\", \"x\"], \"c\": null}")))
        .isFalse();
  }

  @Test
  void refusesEndlessNesting() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.read("[".repeat(100_000)))
        .withMessageContaining("deeper than 512");
  }
}
