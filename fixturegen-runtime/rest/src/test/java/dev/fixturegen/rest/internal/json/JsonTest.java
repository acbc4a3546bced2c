package dev.fixturegen.rest.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"a": "200"}         | {"a": 200.00, "b": 1} |
      {"_id": 1, "a": null}| {"id": "1"}           |
      {"a": "007"}         | {"a": 7}              | 'a' is 7, but must be "007"
      {"a": [{"b": 1}]}    | {"a": [{"b": 2}]}     | 'a.0.b' is 2, but must be 1
      {"a": [1]}           | {"a": [1, 2]}         | 'a' is [1,2], but must be [1]
      {"a": "null"}        | {}                    | 'a' is absent, but must be "null"
      {"a": 1}             | {"a": 1e999999999}    | 'a' is 1E+999999999, but must be 1
      """)
  void aDifferenceNamesItsField(String expected, String actual, String difference) {
    assertThat(Difference.between(Json.parse(expected), Json.parse(actual)).map(String::valueOf))
        .isEqualTo(Optional.ofNullable(difference));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"a":{"b":1,"c":2}} | {"a":{"b":null,"d":{"e":null}}} | {"a":{"c":2,"d":{}}}
      {"a":[1,2]}         | {"a":[3]}                       | {"a":[3]}
      [1]                 | {"a":1}                         | {"a":1}
      {"a":1}             | 7                               | 7
      """)
  void aMergePatchMergesObjectsAndReplacesAllElse(String target, String patch, String result) {
    JsonNode original = Json.parse(target);

    assertThat(Patches.merge(original, Json.parse(patch))).hasToString(result);
    assertThat(original).hasToString(target);
  }

  @Test
  void aPatchAppliesItsOperationsInOrder() {
    JsonNode patch =
        Json.parse(
            """
        [{"op": "test", "path": "/a~1b", "value": 1.0}, {"op": "add", "path": "/list/-", "value": 2},
         {"op": "copy", "from": "/list/0", "path": "/first"}, {"op": "move", "from": "/a~1b", "path": "/c"},
         {"op": "replace", "path": "/c", "value": "x"}, {"op": "remove", "path": "/list/0"}]
        """);

    assertThat(Patches.patch(Json.parse("{\"a/b\": 1, \"list\": [9]}"), patch))
        .hasToString("{\"list\":[2],\"first\":9,\"c\":\"x\"}");
  }

  @ParameterizedTest
  @CsvSource({"remove,/b", "replace,/b", "add,/b/c", "test,/a", "rename,/a"})
  void anOperationThatCannotBeAppliedIsNamed(String op, String path) {
    JsonNode patch =
        Json.array().add(Json.object().put("op", op).put("path", path).put("value", 2));

    assertThatThrownBy(() -> Patches.patch(Json.object().put("a", 1), patch))
        .isInstanceOf(FeatureException.class)
        .hasMessageContainingAll(op, path);
  }

  @Test
  void aPatchThatDoublesItsDocumentAgainAndAgainIsRefused() {
    ArrayNode patch = Json.array();
    IntStream.range(0, 60)
        .forEach(i -> patch.addObject().put("op", "copy").put("from", "/a").put("path", "/a/" + i));

    assertThatThrownBy(
            () ->
                Patches.patch(Json.parse("{\"a\": {\"b\": \"" + "x".repeat(9999) + "\"}}"), patch))
        .hasMessageContaining("limit of 4 MB");
  }
}
