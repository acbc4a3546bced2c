package dev.fixturegen.rest.internal.http;

import dev.fixturegen.rest.internal.model.Route;
import java.util.Map;

/**
 * A request.
 *
 * @param actor who sends it; empty where that is unknown
 * @param uri the encoded path and query
 * @param body empty where there is none
 */
public record Request(String actor, String verb, String uri, String body) {
  /** The header in which a client tells the mock who calls. */
  public static final String ACTOR = "X-Actor";

  public static Request get(String actor, String uri) {
    return new Request(actor, "GET", uri, "");
  }

  /** The decoded parameters of the query. */
  public Map<String, String> query() {
    return Route.queryOf(uri);
  }
}
