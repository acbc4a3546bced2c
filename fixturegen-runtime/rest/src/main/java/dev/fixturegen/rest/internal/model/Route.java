package dev.fixturegen.rest.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A path with variables, such as {@code /bookings/{id}/accept}. A variable belongs to the segment
 * before it, so routes that name it differently still share ids.
 */
public record Route(List<String> segments) {
  private static final Pattern VARIABLE = Pattern.compile("\\{([^{}/]+)}");

  private static final Pattern AROUND_PATH = Pattern.compile("^\\w+://[^/]*|[?#].*");

  /** The route of a URI template, without its query. */
  public static Route of(String uri) {
    String path = AROUND_PATH.matcher(uri).replaceAll("");
    return new Route(Stream.of(path.split("/")).filter(part -> !part.isEmpty()).toList());
  }

  /** The decoded segments of a real URI. */
  public static List<String> segmentsOf(String uri) {
    return of(uri).segments.stream().map(part -> decode(part.replace("+", "%2B"))).toList();
  }

  /** The decoded parameters of a URI's query, in their order. */
  public static Map<String, String> queryOf(String uri) {
    Map<String, String> query = new LinkedHashMap<>();
    int start = uri.indexOf('?');
    for (String pair : start < 0 ? new String[0] : uri.substring(start + 1).split("&", -1)) {
      String[] parts = pair.split("=", 2);
      query.put(decode(parts[0]), parts.length > 1 ? decode(parts[1]) : "");
    }
    query.remove("");
    return query;
  }

  /** The URI template with only those parameters of its query whose variables are all known. */
  public static String withKnownQuery(String uri, Predicate<String> isKnown) {
    String[] parts = uri.split("\\?", 2);
    String query =
        Stream.of(parts)
            .skip(1)
            .flatMap(all -> Stream.of(all.split("&")))
            .filter(pair -> variablesIn(pair).stream().allMatch(isKnown))
            .collect(Collectors.joining("&"));
    return query.isEmpty() ? parts[0] : parts[0] + "?" + query;
  }

  /** The names in a URI template, those of its query too. */
  public static List<String> variablesIn(String uri) {
    return VARIABLE.matcher(uri).results().map(name -> name.group(1)).toList();
  }

  /** The URI template with each variable's value, encoded. */
  public static String fill(String uri, UnaryOperator<String> values) {
    return VARIABLE.matcher(uri).replaceAll(name -> encode(values.apply(name.group(1))));
  }

  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  public static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      return text;
    }
  }

  /** The segment that each variable belongs to, by the variable's name, outermost first. */
  public Map<String, String> owners() {
    Map<String, String> owners = new LinkedHashMap<>();
    for (int i = 0; i < segments.size(); i++) {
      if (isVariable(i)) {
        owners.put(variable(i), i == 0 ? "" : segments.get(i - 1));
      }
    }
    return owners;
  }

  /** The variables' values by name, if the path is one of this route's. */
  public Optional<Map<String, String>> match(List<String> path) {
    if (path.size() != segments.size()) {
      return Optional.empty();
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < path.size(); i++) {
      if (isVariable(i)) {
        values.put(variable(i), path.get(i));
      } else if (!segments.get(i).equals(path.get(i))) {
        return Optional.empty();
      }
    }
    return Optional.of(values);
  }

  /** The path for these ids, which are given by segment. Empty where one is lacking. */
  public Optional<String> at(Map<String, String> ids) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < segments.size(); i++) {
      String id = isVariable(i) ? ids.get(i == 0 ? "" : segments.get(i - 1)) : null;
      if (isVariable(i) && id == null) {
        return Optional.empty();
      }
      path.append('/').append(id == null ? segments.get(i) : encode(id));
    }
    return Optional.of(path.toString());
  }

  /** The same for all routes that differ only in what they call their variables. */
  public String shape() {
    return VARIABLE.matcher(toString()).replaceAll("{}");
  }

  public String last() {
    return segments.isEmpty() ? "" : segments.get(segments.size() - 1);
  }

  public Route then(String segment) {
    return new Route(Stream.concat(segments.stream(), Stream.of(segment)).toList());
  }

  public Route first(int count) {
    return new Route(segments.subList(0, count));
  }

  @Override
  public String toString() {
    return "/" + String.join("/", segments);
  }

  private boolean isVariable(int index) {
    return segments.get(index).startsWith("{") && segments.get(index).endsWith("}");
  }

  private String variable(int index) {
    return segments.get(index).substring(1, segments.get(index).length() - 1);
  }
}
