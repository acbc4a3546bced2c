package dev.fixturegen.rest.internal.http;

import dev.fixturegen.rest.internal.model.Route;
import java.util.HashMap;
import java.util.Map;

/**
 * A request.
 *
 * @param uri the encoded path and query
 * @param body empty where there is none
 */
public record Request(String verb, String uri, String body) {
  public static Request get(String uri) {
    return new Request("GET", uri, "");
  }

  /** The decoded parameters of the query. */
  public Map<String, String> query() {
    Map<String, String> query = new HashMap<>();
    int start = uri.indexOf('?');
    for (String pair : start < 0 ? new String[0] : uri.substring(start + 1).split("&", -1)) {
      String[] parts = pair.split("=", 2);
      query.put(Route.decode(parts[0]), parts.length > 1 ? Route.decode(parts[1]) : "");
    }
    return query;
  }
}
