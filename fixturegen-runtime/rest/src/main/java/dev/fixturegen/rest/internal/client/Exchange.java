package dev.fixturegen.rest.internal.client;

import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;

/** A request and its reply, which every failure shows. */
public record Exchange(Request request, Reply reply) {
  private static final int MAX_SHOWN = 2000;

  @Override
  public String toString() {
    return "  Request:  %s %s%s\n  Response: %d%s%s"
        .formatted(
            request.verb(),
            request.uri(),
            shown(request.body()),
            reply.status(),
            reply.location().map(location -> " Location: " + location).orElse(""),
            shown(reply.body()));
  }

  private static String shown(String body) {
    String cut = body.length() > MAX_SHOWN ? body.substring(0, MAX_SHOWN) + "..." : body;
    return body.isEmpty() ? "" : "\n    " + cut;
  }
}
