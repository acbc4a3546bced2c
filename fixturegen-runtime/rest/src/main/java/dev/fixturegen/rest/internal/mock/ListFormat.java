package dev.fixturegen.rest.internal.mock;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.http.Listing;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.ListQuery;
import dev.fixturegen.rest.internal.model.ListQuery.Paging;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;

/**
 * How a route answers with a list, as its examples' steps show: a plain array, or an object around
 * one that may count the items and pages.
 *
 * @param itemsAt the array's path with dots; empty for a plain array
 * @param figures the paths of the object's other fields
 * @param firstPage 0 or 1
 * @param pageSize where the query names none; 0 for all items
 */
public record ListFormat(
    Dataset dataset, String itemsAt, Set<String> figures, int firstPage, int pageSize) {

  /** Pages count from whichever number makes more of the examples true of the Background. */
  public static ListFormat of(ServicePaths paths, Route route, Dataset dataset) {
    List<Operation> examples = paths.reads(route);
    Set<String> figures = new LinkedHashSet<>();
    Set<String> arrays = new LinkedHashSet<>();
    int pageSize = 0;
    for (Operation example : examples) {
      for (Clause step : example.steps(Clause.Kind.FIELD)) {
        Matcher index = ServicePaths.INDEX.matcher(step.subject());
        if (index.find()) {
          arrays.add(step.subject().substring(0, index.start()));
        } else {
          (step.value().startsWith("[") ? arrays : figures).add(step.subject());
        }
        if (Paging.named(lastName(step.subject())).equals(Optional.of(Paging.SIZE))
            && !ListQuery.of(dataset, example.query()).paging().containsKey(Paging.SIZE)) {
          pageSize = example.fixedFields().getOrDefault(step.subject(), IntNode.valueOf(0)).asInt();
        }
      }
    }
    String usual = figures.isEmpty() ? "" : figures.contains("totalElements") ? "content" : "items";
    String itemsAt = arrays.stream().findFirst().orElse(usual);
    ListFormat fromZero = new ListFormat(dataset, itemsAt, figures, 0, pageSize);
    ListFormat fromOne = new ListFormat(dataset, itemsAt, figures, 1, pageSize);
    boolean hasPageZero =
        examples.stream()
            .anyMatch(
                example ->
                    ListQuery.of(dataset, example.query()).paging().getOrDefault(Paging.PAGE, 1)
                        == 0);
    return !hasPageZero && fromOne.truths(examples) > fromZero.truths(examples)
        ? fromOne
        : fromZero;
  }

  /** The answer to a query, given all items of the collection. */
  public JsonNode answer(List<? extends JsonNode> items, ListQuery query) {
    List<? extends JsonNode> found =
        items.stream().filter(query::admits).sorted(query.comparator()).toList();
    int asked = query.paging().getOrDefault(Paging.SIZE, pageSize);
    int size = asked > 0 ? asked : Math.max(1, found.size());
    long page = Math.max(0, query.paging().getOrDefault(Paging.PAGE, firstPage) - firstPage);
    Window shown =
        new Window(found.size(), size, query.paging().getOrDefault(Paging.OFFSET, 0) + page * size);
    ArrayNode array =
        Json.array().addAll(found.stream().skip(shown.offset).limit(shown.size).toList());
    if (itemsAt.isEmpty()) {
      return array;
    }
    ObjectNode body = Json.object();
    Json.put(body, itemsAt, array);
    figures.forEach(
        path -> figure(lastName(path), shown).ifPresent(value -> Json.put(body, path, value)));
    return body;
  }

  /**
   * The items that an example's steps describe, in their places. This answers a query whose meaning
   * only the service knows.
   */
  List<JsonNode> chosenBy(Operation example, List<? extends JsonNode> items) {
    SortedMap<Integer, Predicate<JsonNode>> places = new TreeMap<>();
    int total = -1;
    for (Map.Entry<String, JsonNode> field : example.fixedFields().entrySet()) {
      Matcher index = ServicePaths.INDEX.matcher(field.getKey());
      if (index.find()) {
        String path = field.getKey().substring(index.end());
        places.merge(
            Integer.parseInt(index.group(1)),
            item ->
                Difference.isNone(field.getValue(), path.isEmpty() ? item : Json.at(item, path)),
            Predicate::and);
      } else if (Listing.isTotal(lastName(field.getKey())) || field.getKey().equals(itemsAt)) {
        total = field.getValue().asInt(field.getValue().size());
      }
    }
    int size = total >= 0 ? total : places.isEmpty() ? items.size() : places.lastKey() + 1;
    List<JsonNode> left = new ArrayList<>(items);
    SortedMap<Integer, JsonNode> placed = new TreeMap<>();
    places.forEach(
        (place, test) ->
            left.stream()
                .filter(test)
                .findFirst()
                .ifPresent(
                    item -> {
                      placed.put(place, item);
                      left.remove(item);
                    }));
    for (int place = 0; place < size && !left.isEmpty(); place++) {
      placed.computeIfAbsent(place, free -> left.remove(0));
    }
    return List.copyOf(placed.values());
  }

  private record Window(int total, int size, long offset) {}

  private Optional<JsonNode> figure(String name, Window window) {
    long left = Math.max(0, window.total - window.offset);
    Object figure =
        switch (Dataset.plain(name)) {
          case "totalpages", "pages", "pagecount" ->
              (window.total + window.size - 1L) / window.size;
          case "numberofelements" -> Math.min(left, window.size);
          case "first" -> window.offset == 0;
          case "last" -> left <= window.size;
          case "hasnext", "hasmore" -> left > window.size;
          case "empty" -> left == 0;
          default ->
              Listing.isTotal(name)
                  ? window.total
                  : Paging.named(name)
                      .map(
                          part ->
                              switch (part) {
                                case PAGE -> window.offset / window.size + firstPage;
                                case SIZE -> (long) window.size;
                                case OFFSET -> window.offset;
                              })
                      .orElse(-1L);
        };
    return figure.equals(-1L) ? Optional.empty() : Optional.of(Json.scalar(figure.toString()));
  }

  private long truths(List<Operation> examples) {
    return examples.stream()
        .mapToLong(
            example -> {
              JsonNode body = answer(dataset.rows(), ListQuery.of(dataset, example.query()));
              return example.fixedFields().entrySet().stream()
                  .filter(
                      field -> Difference.isNone(field.getValue(), Json.at(body, field.getKey())))
                  .count();
            })
        .sum();
  }

  private static String lastName(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
