package dev.fixturegen.rest.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.FieldType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes keys that look like a collection's first ones. Each run makes the same. */
final class FreshKeys {
  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Pattern HEXADECIMAL = Pattern.compile("\\p{XDigit}{16,}");
  private static final Pattern COUNTED = Pattern.compile("(?s)(.*?)(\\d+)");

  private final Dataset dataset;
  private final Random random;
  private BigDecimal greatest = BigDecimal.ZERO;
  private String latest;

  FreshKeys(Dataset dataset) {
    this.dataset = dataset;
    this.random = new Random(dataset.name().hashCode());
    this.latest =
        dataset.rows().stream()
            .map(row -> Json.key(row).asText())
            .max(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .orElse("");
  }

  /** Notes a key that is in use. */
  void note(JsonNode key) {
    Json.numberIn(key).ifPresent(number -> greatest = greatest.max(number));
  }

  JsonNode next(Predicate<String> isTaken) {
    if (dataset.fields().get(dataset.key()) != FieldType.STRING) {
      return Json.number(greatest.add(BigDecimal.ONE));
    }
    String model = latest;
    for (int tries = 1;
        tries == 1 || isTaken.test(Json.canonical(TextNode.valueOf(latest)));
        tries++) {
      // Short codes can run out, and then grow.
      latest = after(tries % 100 == 0 ? latest + (model.equals(upper(model)) ? "A" : "a") : latest);
    }
    return TextNode.valueOf(latest);
  }

  private String after(String key) {
    Matcher counted = COUNTED.matcher(key);
    UnaryOperator<String> inItsCase =
        hex -> key.equals(upper(key)) && !key.matches("[\\d-]*") ? upper(hex) : hex;
    if (UUID_FORM.matcher(key).matches()) {
      return inItsCase.apply(
          new UUID(
                  (random.nextLong() & ~0xF000L) | 0x4000L,
                  (random.nextLong() >>> 2) | Long.MIN_VALUE)
              .toString());
    } else if (HEXADECIMAL.matcher(key).matches()) {
      return inItsCase.apply(
          key.chars()
              .mapToObj(digit -> Integer.toHexString(random.nextInt(16)))
              .collect(Collectors.joining()));
    } else if (counted.matches()) {
      String number = new BigInteger(counted.group(2)).add(BigInteger.ONE).toString();
      return counted.group(1)
          + "0".repeat(Math.max(0, counted.group(2).length() - number.length()))
          + number;
    }
    return key.codePoints()
        .map(this::ofItsKind)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private int ofItsKind(int character) {
    if (Character.isLetter(character)) {
      return (Character.isUpperCase(character) ? 'A' : 'a') + random.nextInt(26);
    }
    return Character.isDigit(character) ? '0' + random.nextInt(10) : character;
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
