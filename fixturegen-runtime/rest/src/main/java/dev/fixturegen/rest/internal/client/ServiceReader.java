package dev.fixturegen.rest.internal.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fixturegen.rest.internal.http.Listing;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.model.Dataset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a service holds. The caller of a step may not be allowed to, so all actors take a
 * turn.
 */
final class ServiceReader {
  private static final int MAX_PAGES = 100;

  private final Client client;
  private final List<String> actors;
  private @Nullable Exchange latest;

  /** The items that a list shows on all its pages, by key. */
  record Contents(Map<String, JsonNode> items, int total) {
    boolean isWhole() {
      return items.size() >= total;
    }
  }

  ServiceReader(ServiceUnderTest service, String caller) {
    this.client = service.client();
    this.actors =
        client.distinct(
            Stream.concat(Stream.of(caller), service.layout().feature().actors().stream())
                .toList());
  }

  /** Those who may see different things, the caller first. */
  List<String> actors() {
    return actors;
  }

  /** The last request, for a failure to show. */
  Optional<Exchange> latest() {
    return Optional.ofNullable(latest);
  }

  void forget() {
    latest = null;
  }

  static boolean isDenial(Reply reply) {
    return reply.status() == 401 || reply.status() == 403;
  }

  static boolean isAbsence(Reply reply) {
    return reply.status() == 404 || reply.status() == 410;
  }

  Reply get(String actor, String uri) {
    latest = client.send(Request.get(actor, uri));
    return latest.reply();
  }

  /** The answer to the first actor who is shown the resource, or else the most telling refusal. */
  Exchange get(String uri) {
    Exchange best = client.send(Request.get(actors.get(0), uri));
    for (String actor : actors.subList(1, actors.size())) {
      if (isDenial(best.reply()) || isAbsence(best.reply())) {
        Exchange next = client.send(Request.get(actor, uri));
        best = isDenial(next.reply()) ? best : next;
      }
    }
    latest = best;
    return best;
  }

  /** Empty where the actor gets no list there, or one whose items have no keys. */
  Optional<Contents> list(String actor, Dataset dataset, String path) {
    Map<String, JsonNode> items = new LinkedHashMap<>();
    int total = 0;
    String query = "";
    for (int pages = 0; pages < MAX_PAGES; pages++) {
      Reply reply = get(actor, query.isEmpty() ? path : path + "?" + query);
      Optional<Listing> page =
          Optional.of(reply)
              .filter(answer -> answer.status() / 100 == 2)
              .flatMap(answer -> Listing.of(dataset, answer))
              .filter(
                  listing ->
                      listing.items().stream().allMatch(item -> Listing.keyOf(item).isPresent()));
      if (page.isEmpty()) {
        return pages == 0 ? Optional.empty() : Optional.of(new Contents(items, total));
      }
      int known = items.size();
      page.get().items().forEach(item -> items.put(Listing.keyOf(item).orElseThrow(), item));
      total = Math.max(page.get().total(), items.size());
      query = page.get().next();
      if (query.isEmpty()
          || items.size() == known
          || (items.size() == page.get().total() && query.startsWith("page="))) {
        return Optional.of(new Contents(items, total));
      }
    }
    return Optional.of(new Contents(items, total > items.size() ? total : Integer.MAX_VALUE));
  }
}
