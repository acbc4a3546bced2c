package dev.fixturegen.rest.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.zjsonpatch.CompatibilityFlags;
import io.fabric8.zjsonpatch.JsonPatch;
import java.util.EnumSet;
import java.util.Map;

/** JSON Patch (RFC 6902) and JSON Merge Patch (RFC 7386). Neither changes its arguments. */
public final class Patches {
  /** Each copy can double a document, so a short patch could otherwise take all memory. */
  private static final int MAX_LENGTH = 4 << 20;

  private Patches() {}

  public static JsonNode patch(JsonNode target, JsonNode patch) {
    if (!patch.isArray()) {
      throw new FeatureException("A patch is an array of operations, which " + patch + " is not.");
    }
    JsonNode result = target;
    for (JsonNode operation : patch) {
      result = apply(result, operation);
      if (operation.has("from") && result.toString().length() > MAX_LENGTH) {
        throw new FeatureException("The patched value is larger than the limit of 4 MB.");
      }
    }
    return result;
  }

  public static JsonNode merge(JsonNode target, JsonNode patch) {
    if (!patch.isObject()) {
      return patch;
    }
    ObjectNode merged = Json.object();
    if (target instanceof ObjectNode fields) {
      merged.setAll(fields);
    }
    for (Map.Entry<String, JsonNode> field : patch.properties()) {
      if (field.getValue().isNull()) {
        merged.remove(field.getKey());
      } else {
        merged.set(field.getKey(), merge(merged.path(field.getKey()), field.getValue()));
      }
    }
    return merged;
  }

  private static JsonNode apply(JsonNode target, JsonNode operation) {
    try {
      if (!operation.path("op").asText().equals("test")) {
        return JsonPatch.apply(
            Json.array().add(operation),
            target,
            EnumSet.of(CompatibilityFlags.FORBID_REMOVE_MISSING_OBJECT));
      }
      // The library would tell 1 from 1.0.
      JsonNode expected = operation.required("value");
      JsonNode actual = target.requiredAt(operation.required("path").asText());
      if (Difference.isNone(expected, actual) && Difference.isNone(actual, expected)) {
        return target;
      }
      throw new FeatureException("the value is " + actual);
    } catch (RuntimeException e) {
      throw new FeatureException(
          "The patch operation %s cannot be applied: %s.".formatted(operation, e.getMessage()), e);
    }
  }
}
