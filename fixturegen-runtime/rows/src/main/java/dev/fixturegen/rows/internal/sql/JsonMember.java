package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.json.Json;
import dev.fixturegen.rows.internal.sql.Expression.Call;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A member of a JSON document, however a dialect asks for it.
 *
 * @param steps the names of members and the numbers of elements that lead to it
 * @param asText whether a string comes without its quotes, and a null as NULL
 */
public record JsonMember(Expression document, List<Object> steps, boolean asText) {
  private static final Set<String> AS_JSON = Set.of("->", "#>", "json_extract_path", "json_query");
  private static final Set<String> AS_TEXT = Set.of("->>", "#>>", "json_extract_path_text");
  private static final Pattern STEP =
      Pattern.compile("\\.(?:\"([^\"]*)\"|([^.\\[*]+))|\\[(\\d{1,4})]");

  /** The member that the expression reads, if it does so by a constant path. */
  public static Optional<JsonMember> of(Expression expression) {
    if (!(expression instanceof Call call)) {
      return Optional.empty();
    } else if (call.name().equals("json_unquote")) {
      return of(call.argument(0))
          .map(quoted -> new JsonMember(quoted.document, quoted.steps, true));
    } else if (!isAccessor(call.name()) || call.arguments().size() < 2) {
      return Optional.empty();
    }
    Expression document = call.argument(0).uncast();
    Optional<JsonMember> outer = of(document);
    List<Object> steps = new ArrayList<>(outer.map(JsonMember::steps).orElse(List.of()));
    for (Expression part : call.arguments().subList(1, call.arguments().size())) {
      if (!addSteps(call.name(), part.uncast(), steps)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new JsonMember(
            outer.map(JsonMember::document).orElse(document),
            steps,
            AS_TEXT.contains(call.name())));
  }

  /** Whether a function or operator of this name, in lower case, reads a member. */
  public static boolean isAccessor(String name) {
    String canonical = Functions.canonical(name);
    return AS_JSON.contains(canonical) || AS_TEXT.contains(canonical);
  }

  /** The member's value in the document, or null where it has none. */
  @Nullable Object in(String text) {
    Object value = Json.readLeniently(text);
    for (Object step : steps) {
      if (value instanceof List<?> items && step.toString().matches("\\d{1,9}")) {
        int index = Integer.parseInt(step.toString());
        value = index < items.size() ? items.get(index) : null;
      } else {
        value = value instanceof Map<?, ?> members ? members.get(step.toString()) : null;
      }
    }
    if (value == null || (asText && value.equals(Json.NULL))) {
      return null;
    }
    return asText && value instanceof String string ? string : Json.write(value);
  }

  private static boolean addSteps(String function, Expression part, List<Object> steps) {
    if (part instanceof Call array && array.name().equals("array")) {
      return array.arguments().stream().allMatch(item -> addSteps("", item.uncast(), steps));
    }
    Object key = part instanceof Expression.Literal literal ? literal.value() : null;
    if (key instanceof BigDecimal index) {
      return index.signum() >= 0 && steps.add(index.intValue());
    }
    if (!(key instanceof String text)) {
      return false;
    }
    if (function.startsWith("#>")) {
      Stream.of(text.replaceAll("[{}\"]", "").split(",", -1))
          .map(String::strip)
          .forEach(step -> steps.add(step.matches("\\d{1,4}") ? Integer.valueOf(step) : step));
      return true;
    }
    String path = text.replaceFirst("(?i)^(lax|strict) +(?=\\$)", "");
    return path.matches("(?s)\\$([.\\[].*)?") ? addPath(path, steps) : steps.add(text);
  }

  private static boolean addPath(String path, List<Object> steps) {
    Matcher step = STEP.matcher(path);
    int at = 1;
    for (; step.region(at, path.length()).lookingAt(); at = step.end()) {
      steps.add(
          step.group(3) != null
              ? Integer.valueOf(step.group(3))
              : Objects.requireNonNullElse(step.group(1), step.group(2)));
    }
    return at == path.length();
  }
}
