package dev.fixturegen.rest.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.Json;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the query of a GET on a collection asks for.
 *
 * @param filters the value that each of these fields must have
 * @param paging the numbers that choose a page
 * @param order the fields to sort by, each with whether it descends
 * @param hasUnknown whether a parameter is none of these, so that only the service knows what it
 *     does
 */
public record ListQuery(
    Map<String, String> filters,
    Map<Paging, Integer> paging,
    Map<String, Boolean> order,
    boolean hasUnknown) {

  /** A number that chooses a page, with its usual names. */
  public enum Paging {
    PAGE("page", "pagenumber", "pageno", "pageindex", "number", "currentpage"),
    SIZE("size", "pagesize", "perpage", "limit", "top", "maxresults"),
    OFFSET("offset", "skip", "start");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> names;

    Paging(String... names) {
      this.names = Set.of(names);
    }

    public static Optional<Paging> named(String name) {
      return Stream.of(values())
          .filter(part -> part.names.contains(Dataset.plain(name)))
          .findFirst();
    }
  }

  /**
   * A parameter that has a field's name filters by it, unless it is the {@code size} beside a
   * {@code page}.
   */
  public static ListQuery of(Dataset dataset, Map<String, String> query) {
    Map<String, String> filters = new LinkedHashMap<>();
    Map<Paging, Integer> paging = new EnumMap<>(Paging.class);
    Map<String, Boolean> order = new LinkedHashMap<>();
    boolean hasUnknown = false;
    for (Map.Entry<String, String> parameter : query.entrySet()) {
      String name = parameter.getKey();
      String value = parameter.getValue();
      Optional<String> field = dataset.field(name);
      Optional<Paging> part = Paging.named(name).filter(any -> value.matches("\\d{1,9}"));
      Optional<String> sorted = dataset.field(value.replaceFirst("(?i)[,: ](asc|desc)$", ""));
      if (part.isPresent()
          && (field.isEmpty() || (query.containsKey("page") && !name.equals("page")))) {
        paging.put(part.get(), Integer.parseInt(value));
      } else if (field.isPresent()) {
        filters.put(field.get(), value);
      } else if (Dataset.plain(name).matches("sort(by)?|orderby") && sorted.isPresent()) {
        order.put(
            sorted.get(), value.matches("(?i)-.*|.*[,: ]desc") || query.containsValue("desc"));
      } else {
        hasUnknown |= !value.matches("asc|desc");
      }
    }
    return new ListQuery(filters, paging, order, hasUnknown);
  }

  /** Whether the item passes the filters. One on an embedded item takes that item's key. */
  public boolean admits(JsonNode item) {
    return filters.entrySet().stream()
        .allMatch(
            filter -> {
              JsonNode value = item.path(filter.getKey());
              return Difference.isNone(
                  Json.scalar(filter.getValue()), value.isObject() ? Json.key(value) : value);
            });
  }

  /**
   * Whether no service would let the item pass. One may search by part of a text, and take a number
   * or a date as a bound.
   */
  public boolean rulesOut(JsonNode item) {
    return filters.entrySet().stream()
        .anyMatch(
            filter -> {
              JsonNode field = item.path(filter.getKey());
              String value =
                  Json.text(field.isObject() ? Json.key(field) : field).toLowerCase(Locale.ROOT);
              String wanted = filter.getValue().toLowerCase(Locale.ROOT);
              boolean isKey = field.isObject() || filter.getKey().matches("id|.*(_id|Id)");
              return isKey
                  ? !List.of(wanted.split(",", -1)).contains(value)
                  : wanted.matches("\\p{L}[\\p{L}\\p{N}_ -]*")
                      && !wanted.matches("all|any")
                      && !value.contains(wanted);
            });
  }

  public Comparator<JsonNode> comparator() {
    Comparator<JsonNode> all =
        Comparator.comparing(JsonNode::isObject); // Alike for all, so the order stays.
    for (Map.Entry<String, Boolean> field : order.entrySet()) {
      Comparator<JsonNode> ascending =
          Comparator.comparing(
              item -> item.path(field.getKey()),
              Comparator.comparing((JsonNode value) -> Json.numberIn(value).orElse(BigDecimal.ZERO))
                  .thenComparing(Json::text));
      all = all.thenComparing(field.getValue() ? ascending.reversed() : ascending);
    }
    return all;
  }
}
