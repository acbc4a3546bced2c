package dev.fixturegen.rest.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueParserTest {
  /** Every variable has the one value, and every collection three items. */
  private record Sample(JsonNode value) implements Lookups {
    @Override
    public JsonNode variable(String name) {
      return value;
    }

    @Override
    public JsonNode findOne(String collection, JsonNode key) {
      return Json.object().put("of", collection).set("_id", key);
    }

    @Override
    public int count(String collection) {
      return 3;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1L                                             | 1
      'OPEN'                                         | "OPEN"
      007                                            | "007"
      #{$Things.count()+1}                           | 4
      `#{  $ Things . findOne ( 2L ) . id * 0.1 + 0.1 }` | 0.3
      `#{-(7 - <x.n>) / 2}`                          | -2.5
      `#{'No. ' + x['n']}`                           | "No. 2"
      /things/<x.n>/a                                | "/things/2/a"
      {"a": #{$toJson($Things.findOne(x.n))}}        | {"a":{"of":"Things","_id":2}}
      {"a": "<x>, #{'}'}"}                           | {"a":"{\\"n\\":2}, }"}
      $mergePatch(<x>, {"a": "1,)", "n": null})      | {"a":"1,)"}
      $patch($mergePatch(<x>, {}), [])               | {"n":2}
      """)
  void eachSpellingGivesItsValue(String text, String json) {
    assertThat(ValueParser.parse(text).evaluate(new Sample(Json.object().put("n", 2))))
        .hasToString(json);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T(java.lang.System).lineSeparator()",
        "new java.lang.Object()",
        "'a'.getClass()",
        "@bean",
        "#root",
        "x = 1",
        "$Things.findOne(1).getClass()",
        "$Things.![a]"
      })
  void noExpressionReachesJava(String formula) {
    assertThatThrownBy(() -> ValueParser.parse("#{" + formula + "}"))
        .hasMessageContaining("not part of the expression language");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> ValueParser.parse("#{" + "(".repeat(9999) + ")".repeat(9999) + "}"))
        .hasMessageContaining("500 characters");
    assertThatThrownBy(() -> ValueParser.parse("[".repeat(9999)))
        .hasMessageContaining("nesting depth");
    assertThatThrownBy(() -> ValueParser.parse("$patch(".repeat(99) + "1" + ",[])".repeat(99)))
        .hasMessageContaining("20 deep");
  }

  @Property(seed = "1", tries = 300)
  void whatAClientSendsStaysText(@ForAll("texts") String text) {
    JsonNode filled =
        ValueParser.parse("{\"a\": <x>, \"b\": \"(<x>)\"}")
            .evaluate(new Sample(TextNode.valueOf(text)));

    assertThat(filled).isEqualTo(Json.object().put("a", text).put("b", "(" + text + ")"));
  }

  @Property(seed = "2", tries = 3000)
  void anyTextGivesAValueOrAMessage(@ForAll("texts") String text) {
    for (String written : List.of(text, "#{" + text + "}")) {
      Throwable failure =
          catchThrowable(() -> ValueParser.parse(written).evaluate(new Sample(Json.scalar("0"))));

      assertThat(failure == null || failure instanceof FeatureException).as("%s", failure).isTrue();
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "#{",
            "{",
            "}",
            "[",
            "]",
            "(",
            ")",
            "\"",
            "'",
            "\\",
            "<x>",
            "x",
            "$patch(",
            "$A.count()",
            ",",
            ".",
            "/",
            "-",
            "1",
            "1e999",
            "\n")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }
}
