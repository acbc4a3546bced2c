package dev.fixturegen.rest.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.ListQuery.Paging;
import dev.fixturegen.rest.internal.model.Route;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One answer with a list, in any of the usual forms: an array, HAL, or an object around an array.
 *
 * @param total how many items all pages hold; -1 where the answer does not say
 * @param next the query for the next page; empty on the last
 */
public record Listing(List<JsonNode> items, int total, String next) {
  private static final Pattern TOTAL =
      Pattern.compile("total(elements|count|items|results|records)?|(odata)?count");
  private static final Pattern NEXT_LINK = Pattern.compile("<([^>]*)>[^,]*rel=\"?next");
  private static final List<String> USUAL =
      List.of("content", "items", "data", "results", "value", "records");
  private static final Set<String> NO_ITEMS =
      Set.of("links", "errors", "warnings", "sort", "pageable", "included");

  /** Empty where the answer holds no list. */
  public static Optional<Listing> of(Dataset dataset, Reply reply) {
    JsonNode body = reply.json();
    Map<String, JsonNode> fields = new LinkedHashMap<>();
    collect(body, 3, fields);
    Optional<JsonNode> array =
        body.isArray()
            ? Optional.of(body)
            : Stream.concat(
                    Stream.concat(Stream.of(Dataset.plain(dataset.name())), USUAL.stream()),
                    fields.keySet().stream().filter(name -> !NO_ITEMS.contains(name)))
                .flatMap(name -> Stream.ofNullable(fields.get(name)))
                .filter(
                    value -> value.isArray() && value.valueStream().allMatch(JsonNode::isObject))
                .findFirst();
    // HAL leaves out an empty array, and some services answer 204 for one.
    if (array.isEmpty() && !body.has("_links") && !body.has("page") && reply.status() != 204) {
      return Optional.empty();
    }
    List<JsonNode> items = array.stream().flatMap(JsonNode::valueStream).toList();
    int total =
        fields.entrySet().stream()
            .filter(field -> isTotal(field.getKey()) && field.getValue().isInt())
            .mapToInt(field -> field.getValue().asInt())
            .max()
            .orElseGet(
                () -> Json.scalar(reply.headers().getOrDefault("X-Total-Count", "")).asInt(-1));
    return Optional.of(
        new Listing(items, total, items.isEmpty() ? "" : next(reply, fields, items.size(), total)));
  }

  /** Whether a field of this name counts the items of all pages. */
  public static boolean isTotal(String name) {
    return TOTAL.matcher(Dataset.plain(name)).matches();
  }

  /** An item's key, which HAL may show only at the end of its own link. */
  public static Optional<String> keyOf(JsonNode item) {
    return Optional.of(Json.key(item))
        .filter(JsonNode::isValueNode)
        .or(
            () ->
                Route.segmentsOf(item.at("/_links/self/href").asText()).stream()
                    .reduce((outer, inner) -> inner)
                    .map(Json::scalar))
        .map(Json::canonical);
  }

  /** Of a link only the query is taken, so that an actor's headers go to no other address. */
  private static String next(Reply reply, Map<String, JsonNode> fields, int shown, int total) {
    Stream<String> links =
        Stream.concat(
            NEXT_LINK
                .matcher(reply.headers().getOrDefault("Link", ""))
                .results()
                .map(link -> link.group(1)),
            Stream.of("next", "nextlink", "odatanextlink", "nextpageurl")
                .flatMap(name -> Stream.ofNullable(fields.get(name)))
                .map(link -> link.isObject() ? link.path("href").asText() : link.asText()));
    Optional<String> linked =
        links
            .filter(link -> link.contains("?"))
            .map(link -> link.substring(link.indexOf('?') + 1).replaceFirst("[{#].*", ""))
            .findFirst();
    return linked
        .or(() -> token(fields, "nextpagetoken", "pageToken"))
        .or(() -> token(fields, "nextcursor", "cursor"))
        .or(() -> total > shown ? counted(fields, shown, total) : Optional.empty())
        .orElse("");
  }

  private static Optional<String> token(
      Map<String, JsonNode> fields, String field, String parameter) {
    return Optional.ofNullable(fields.get(field))
        .map(token -> token.asText(""))
        .filter(token -> !token.isEmpty())
        .map(token -> parameter + "=" + Route.encode(token));
  }

  /** Spring's pages have an offset too, but take only a page's number. */
  private static Optional<String> counted(Map<String, JsonNode> fields, int shown, int total) {
    Map<Paging, Integer> numbers = new EnumMap<>(Paging.class);
    fields.forEach(
        (name, value) ->
            Paging.named(name)
                .filter(part -> value.isInt())
                .ifPresent(part -> numbers.putIfAbsent(part, value.asInt())));
    return Optional.ofNullable(numbers.get(Paging.PAGE))
        .map(page -> "page=" + (page + 1))
        .or(
            () ->
                Optional.ofNullable(numbers.get(Paging.OFFSET))
                    .filter(offset -> offset + shown < total)
                    .map(offset -> "offset=" + (offset + shown)));
  }

  /** The fields of the objects around the items, by their plain names. An outer one wins. */
  private static void collect(JsonNode object, int depth, Map<String, JsonNode> fields) {
    object.forEachEntry(
        (name, value) ->
            fields.merge(
                Dataset.plain(name), value, (outer, inner) -> outer.isObject() ? inner : outer));
    if (depth > 1) {
      object.forEachEntry((name, value) -> collect(value, depth - 1, fields));
    }
  }
}
