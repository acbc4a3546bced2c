package dev.fixturegen.rest.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first place where a value does not hold what is expected. An object may have more fields than
 * expected, an absent field is null, and {@code "200"}, {@code 200} and {@code 200.00} are equal.
 *
 * @param path with dots; empty for the value itself
 */
public record Difference(String path, JsonNode expected, JsonNode actual) {

  public static Optional<Difference> between(JsonNode expected, JsonNode actual) {
    return at("", expected, actual);
  }

  public static boolean isNone(JsonNode expected, JsonNode actual) {
    return between(expected, actual).isEmpty();
  }

  /** The difference in a field of this name. */
  public static Optional<Difference> at(String path, JsonNode expected, JsonNode actual) {
    Stream<String> members;
    if (expected.isObject() && actual.isObject()) {
      members = expected.propertyStream().map(Map.Entry::getKey);
    } else if (expected.isArray() && actual.isArray() && expected.size() == actual.size()) {
      members = IntStream.range(0, expected.size()).mapToObj(String::valueOf);
    } else {
      return isSame(expected, actual)
          ? Optional.empty()
          : Optional.of(new Difference(path, expected, actual));
    }
    return members
        .flatMap(
            name ->
                at(
                    path.isEmpty() ? name : path + "." + name,
                    Json.member(expected, name),
                    Json.member(actual, name))
                    .stream())
        .findFirst();
  }

  @Override
  public String toString() {
    return "%s is %s, but must be %s"
        .formatted(
            path.isEmpty() ? "The value" : "'" + path + "'",
            actual.isMissingNode() ? "absent" : actual,
            expected);
  }

  private static boolean isSame(JsonNode expected, JsonNode actual) {
    if (isNothing(expected) || isNothing(actual)) {
      return isNothing(expected) && isNothing(actual);
    }
    return expected.isValueNode()
        && actual.isValueNode()
        && Json.canonical(expected).equals(Json.canonical(actual));
  }

  private static boolean isNothing(JsonNode value) {
    return value.isNull() || value.isMissingNode();
  }
}
