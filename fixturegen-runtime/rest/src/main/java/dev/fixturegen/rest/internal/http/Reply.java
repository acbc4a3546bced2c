package dev.fixturegen.rest.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A response.
 *
 * @param headers those that a feature can speak of
 * @param body empty where there is none
 */
public record Reply(int status, Map<String, String> headers, String body) {
  private static final Map<Integer, String> TITLES =
      Map.of(
          400,
          "Bad Request",
          401,
          "Unauthorized",
          403,
          "Forbidden",
          422,
          "Unprocessable Content",
          404,
          "Not Found",
          405,
          "Method Not Allowed",
          409,
          "Conflict",
          413,
          "Content Too Large",
          500,
          "Internal Server Error");

  public static Reply of(int status, JsonNode body) {
    return new Reply(status, Map.of(), status == 204 ? "" : body.toString());
  }

  public static Reply problem(int status, String detail) {
    return of(status, problemDetails(status, detail));
  }

  /** As RFC 9457 describes them. */
  public static ObjectNode problemDetails(int status, String detail) {
    return Json.object()
        .put("type", "about:blank")
        .put("title", TITLES.getOrDefault(status, "Request Refused"))
        .put("status", status)
        .put("detail", detail);
  }

  public Reply with(String header, String value) {
    Map<String, String> all = new HashMap<>(headers);
    all.put(header, value);
    return new Reply(status, all, body);
  }

  public boolean isSuccess() {
    return status < 400;
  }

  public Optional<String> location() {
    return Optional.ofNullable(headers.get("Location"));
  }

  /** The body; a missing node where it is not JSON. */
  public JsonNode json() {
    try {
      return Json.parse(body);
    } catch (FeatureException e) {
      return MissingNode.getInstance();
    }
  }
}
