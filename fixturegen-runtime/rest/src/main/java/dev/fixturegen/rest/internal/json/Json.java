package dev.fixturegen.rest.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads and writes JSON, with exact decimals and a limit on nesting. */
public final class Json {
  /** The deepest nesting that is read. */
  public static final int MAX_DEPTH = 100;

  private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d{0,99})(?:\\.\\d{1,99})?");
  private static final Pattern LONG = Pattern.compile("-?\\d{1,19}L");
  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                  .build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static ArrayNode array() {
    return JsonNodeFactory.instance.arrayNode();
  }

  /** The value in the text; a missing node for blank text. */
  public static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage().replaceAll("(?s) \\((?:for|start marker) .*|, from `.*`", "");
      throw new FeatureException("This is not valid JSON: " + cause + ".", e);
    }
  }

  /** What bare text means: a number, an id such as {@code 1L}, a boolean, null, or itself. */
  public static JsonNode scalar(String text) {
    if (LONG.matcher(text).matches()) {
      return number(new BigDecimal(text.substring(0, text.length() - 1)));
    }
    boolean isJson =
        NUMBER.matcher(text).matches() || Set.of("true", "false", "null").contains(text);
    return isJson ? parse(text) : TextNode.valueOf(text);
  }

  public static JsonNode number(BigDecimal number) {
    return number.scale() <= 0
        ? JsonNodeFactory.instance.numberNode(number.toBigInteger())
        : DecimalNode.valueOf(number);
  }

  /** The number that the value is, or that its text spells. */
  public static Optional<BigDecimal> numberIn(JsonNode value) {
    if (value.isNumber()) {
      // An exponent such as 1e999999999 would take all memory once written out.
      return Optional.of(value.decimalValue()).filter(n -> Math.abs((long) n.scale()) <= 1000);
    }
    return value.isTextual() && NUMBER.matcher(value.asText()).matches()
        ? Optional.of(new BigDecimal(value.asText()))
        : Optional.empty();
  }

  /** A scalar's text, or else the JSON. */
  public static String text(JsonNode value) {
    return value.isValueNode() ? value.asText() : value.toString();
  }

  /** The same for all values that compare as equal, such as {@code "200"} and {@code 200.00}. */
  public static String canonical(JsonNode value) {
    return numberIn(value)
        .map(number -> number.stripTrailingZeros().toPlainString())
        .orElseGet(() -> text(value));
  }

  /** An object's field or an array's element. {@code _id} and {@code id} stand for each other. */
  public static JsonNode member(JsonNode value, String name) {
    if (value.isArray() && name.matches("\\d{1,9}")) {
      return value.path(Integer.parseInt(name));
    }
    return value.has(name) || !isKey(name) ? value.path(name) : key(value);
  }

  /** The member at the end of a path with dots, unless a field has that whole name. */
  public static JsonNode at(JsonNode value, String path) {
    JsonNode found = value;
    for (String name : value.has(path) ? new String[] {path} : path.split("\\.", -1)) {
      found = member(found, name);
    }
    return found;
  }

  /** Puts a value at the end of a path with dots, making the objects on the way. */
  public static void put(ObjectNode into, String path, JsonNode value) {
    int dot = path.indexOf('.');
    JsonNode inner = dot < 0 ? NullNode.getInstance() : into.path(path.substring(0, dot));
    if (inner.isObject() || inner.isMissingNode()) {
      put(into.withObjectProperty(path.substring(0, dot)), path.substring(dot + 1), value);
    } else {
      into.set(path, value);
    }
  }

  public static boolean isKey(String field) {
    return field.equals("_id") || field.equals("id");
  }

  /** An object's key; a missing node where it has none. */
  public static JsonNode key(JsonNode value) {
    return value.has("_id") ? value.path("_id") : value.path("id");
  }

  /** Binds a tree to a record, or to plain maps and lists. */
  public static <T> T convert(Object value, Class<T> type) {
    return MAPPER.convertValue(value, type);
  }

  /** An object as plain maps, lists, strings, numbers and booleans. */
  public static Map<String, Object> plain(ObjectNode value) {
    return MAPPER.convertValue(value, new TypeReference<Map<String, Object>>() {});
  }

  /** Indented, and the same on every machine. */
  public static String pretty(Object value) {
    return convert(value, JsonNode.class).toPrettyString().replace("\r\n", "\n") + "\n";
  }
}
