package dev.fixturegen.rest.internal.client;

import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.FeatureException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Sends requests to one service, with the headers of whoever calls. */
public final class Client {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT).build();

  private static final List<String> KEPT_HEADERS = List.of("Location", "Link", "X-Total-Count");

  private final String base;
  private final Function<String, Map<String, String>> headers;

  public Client(URI base, Function<String, Map<String, String>> headers) {
    this.base = base.toString().replaceFirst("/+$", "");
    this.headers = headers;
  }

  /** One of each group of these actors that the service cannot tell apart. */
  List<String> distinct(List<String> actors) {
    Set<Map<String, String>> seen = new HashSet<>();
    return actors.stream().filter(actor -> seen.add(headers.apply(actor))).toList();
  }

  public Exchange send(Request request) {
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(URI.create(base + request.uri().replace(" ", "%20")))
            .timeout(TIMEOUT)
            .header("Accept", "application/hal+json, application/json, application/problem+json")
            .method(request.verb(), BodyPublishers.ofString(request.body()));
    if (!request.body().isEmpty()) {
      boolean isPatch = request.verb().equals("PATCH") && request.body().startsWith("[");
      builder.header("Content-Type", isPatch ? "application/json-patch+json" : "application/json");
    }
    headers.apply(request.actor()).forEach(builder::setHeader);
    try {
      HttpResponse<String> response = HTTP.send(builder.build(), BodyHandlers.ofString());
      Map<String, String> kept = new HashMap<>();
      KEPT_HEADERS.forEach(
          name -> response.headers().firstValue(name).ifPresent(value -> kept.put(name, value)));
      return new Exchange(request, new Reply(response.statusCode(), kept, response.body()));
    } catch (IOException e) {
      throw new FeatureException(
          "%s %s%s got no answer: %s. Check that the service runs at fixturegen.rest.url."
              .formatted(request.verb(), base, request.uri(), e),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FeatureException("Interrupted while waiting for " + base, e);
    }
  }
}
