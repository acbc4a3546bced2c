package dev.fixturegen.rows.internal.sql;

import static dev.fixturegen.rows.internal.sql.Evaluator.UNKNOWN;
import static dev.fixturegen.rows.internal.sql.Scalars.compare;
import static dev.fixturegen.rows.internal.sql.Scalars.number;
import static dev.fixturegen.rows.internal.sql.Scalars.text;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.value.Bytes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operators and functions that checks commonly use, under one name for all dialects. */
final class Functions {
  private static final Map<String, String> SYNONYMS =
      synonyms(
          "now getdate getutcdate sysdatetime sysutcdatetime sysdatetimeoffset current_timestamp"
              + " localtimestamp clock_timestamp statement_timestamp transaction_timestamp"
              + " utc_timestamp sysdate",
          "current_date curdate",
          "length len char_length character_length octet_length",
          "coalesce isnull ifnull nvl",
          "upper ucase",
          "lower lcase",
          "trim btrim",
          "substring substr",
          "% mod",
          "|| concat",
          "case iif if",
          "ceiling ceil",
          "instr strpos",
          "charindex locate",
          "datepart extract date_part",
          "datediff timestampdiff",
          "eomonth last_day",
          "day dayofmonth",
          "ascii unicode",
          "date_trunc datetrunc",
          "dateadd timestampadd",
          "^ power pow",
          "json_typeof jsonb_typeof",
          "->> json_value",
          "-> json_extract",
          "json_extract_path jsonb_extract_path",
          "json_extract_path_text jsonb_extract_path_text",
          "json_length jsonb_array_length json_array_length",
          "regexp_like regexp_match");

  private Functions() {}

  static String canonical(String name) {
    return SYNONYMS.getOrDefault(name, name);
  }

  static @Nullable Object apply(String name, List<@Nullable Object> arguments) {
    List<Object> present = arguments.stream().filter(Objects::nonNull).toList();
    int nulls = arguments.size() - present.size();
    try {
      return switch (name) {
        case "is null" -> nulls == 1;
        case "distinct" ->
            nulls == 1 || (nulls == 0 && compare(present.get(0), present.get(1)) != 0);
        case "num_nulls" -> BigDecimal.valueOf(nulls);
        case "num_nonnulls" -> BigDecimal.valueOf(present.size());
        case "nullif" ->
            nulls == 0 && compare(present.get(0), present.get(1)) == 0 ? null : arguments.get(0);
        case "?" -> UNKNOWN;
        default -> nulls > 0 ? null : operator(name, present);
      };
    } catch (FixtureException
        | IllegalArgumentException
        | ArithmeticException
        | DateTimeException
        | IndexOutOfBoundsException e) {
      // Arguments of a kind or number that this imitation does not cover are for the server.
      return UNKNOWN;
    }
  }

  private static @Nullable Object operator(String name, List<Object> all) {
    if (all.isEmpty()) {
      return Times.apply(name, all);
    }
    Object a = all.get(0);
    Object b = all.get(all.size() - 1);
    return switch (name) {
      case "=" -> compare(a, b) == 0;
      case "<>" -> compare(a, b) != 0;
      case "<" -> compare(a, b) < 0;
      case "<=" -> compare(a, b) <= 0;
      case ">" -> compare(a, b) > 0;
      case ">=" -> compare(a, b) >= 0;
      case "xor" -> all.stream().filter(truth -> number(truth).signum() != 0).count() % 2 == 1;

      case "+" -> plus(a, b);
      case "-" -> Times.isTime(a) ? Times.minus(a, b) : number(a).subtract(number(b));
      case "json_typeof", "json_type", "json_length", "json_has" -> JsonFunctions.apply(name, all);
      case "length" ->
          BigDecimal.valueOf(
              a instanceof Bytes bytes ? bytes.length() : text(a).codePoints().count());
      case "least" -> Collections.min(all, Scalars::compare);
      case "greatest" -> Collections.max(all, Scalars::compare);
      default -> arithmetic(name, a, all);
    };
  }

  private static Object plus(Object a, Object b) {
    if (Times.isTime(a)) {
      return Times.plus(a, b, 1);
    }
    return a instanceof String x && b instanceof String y ? x + y : number(a).add(number(b));
  }

  private static Object arithmetic(String name, Object a, List<Object> all) {
    return switch (name) {
      case "*" -> number(a).multiply(number(all.get(1)));
      case "/" -> number(a).divide(number(all.get(1)), MathContext.DECIMAL64);
      case "div" -> number(a).divideToIntegralValue(number(all.get(1)));
      case "%" -> number(a).remainder(number(all.get(1)));
      case "&" -> new BigDecimal(number(a).toBigInteger().and(number(all.get(1)).toBigInteger()));
      case "|" -> new BigDecimal(number(a).toBigInteger().or(number(all.get(1)).toBigInteger()));
      case "^" -> number(a).pow(whole(all, 1), MathContext.DECIMAL128);
      case "abs" -> number(a).abs();
      case "sign" -> BigDecimal.valueOf(number(a).signum());
      case "floor" -> number(a).setScale(0, RoundingMode.FLOOR);
      case "ceiling" -> number(a).setScale(0, RoundingMode.CEILING);
      case "round" -> number(a).setScale(all.size() > 1 ? whole(all, 1) : 0, RoundingMode.HALF_UP);
      default -> textual(name, text(a), all);
    };
  }

  private static Object textual(String name, String text, List<Object> all) {
    return switch (name) {
      case "ascii" -> BigDecimal.valueOf(text.codePointAt(0));
      case "starts_with" -> text.startsWith(text(all.get(1)));
      case "like" -> text.matches("(?s)" + Patterns.like(text(all.get(1)), "", true));
      case "patindex" -> place(Patterns.sought(text), text(all.get(1)));
      case "find_in_set" ->
          BigDecimal.valueOf(List.of(text(all.get(1)).split(",", -1)).indexOf(text) + 1L);
      case "cardinality", "array_length" ->
          BigDecimal.valueOf(text.equals("{}") ? 0 : text.split(",", -1).length);
      case "isdate" ->
          Scalars.convert(text, ColumnType.of(ColumnType.Kind.DATE, "date")).isPresent();
      case "upper" -> text.toUpperCase(Locale.ROOT);
      case "lower" -> text.toLowerCase(Locale.ROOT);
      case "trim" -> all.size() == 1 ? text.strip() : UNKNOWN;
      case "ltrim" -> text.stripLeading();
      case "rtrim" -> text.stripTrailing();
      case "||" -> all.stream().map(Scalars::text).collect(joining());
      case "left" -> part(text, 0, whole(all, 1));
      case "right" -> part(text, Math.max(0, text.length() - whole(all, 1)), text.length());
      case "substring" ->
          part(text, whole(all, 1) - 1, all.size() > 2 ? whole(all, 2) : text.length());
      case "split_part" -> field(text, text(all.get(1)), whole(all, 2));
      case "replace" -> text.replace(text(all.get(1)), text(all.get(2)));
      case "replicate", "repeat" -> text.repeat(Math.min(whole(all, 1), Short.MAX_VALUE));
      case "instr" -> BigDecimal.valueOf(text.indexOf(text(all.get(1))) + 1L);
      case "charindex" -> BigDecimal.valueOf(text(all.get(1)).indexOf(text) + 1L);
      case "isnumeric" -> text.matches("[+-]?\\d+(\\.\\d*)?");
      case "isjson", "json_valid" -> text.matches("(?s)\\s*(\\{.*}|\\[.*])\\s*");
      default -> Times.apply(name, all);
    };
  }

  private static BigDecimal place(String regex, String text) {
    Matcher match = Pattern.compile(regex, Pattern.DOTALL).matcher(text);
    return BigDecimal.valueOf(match.find() ? match.start() + 1L : 0);
  }

  private static String field(String text, String separator, int place) {
    String[] fields = text.split(Pattern.quote(separator), -1);
    return place > fields.length ? "" : fields[place - 1];
  }

  private static String part(String text, int start, int length) {
    int from = Math.min(start, text.length());
    return text.substring(from, from + Math.min(length, text.length() - from));
  }

  private static int whole(List<Object> arguments, int index) {
    return number(arguments.get(index)).shortValueExact();
  }

  /** Each line gives the canonical name and then the others. */
  private static Map<String, String> synonyms(String... lines) {
    Map<String, String> synonyms = new HashMap<>();
    for (String line : lines) {
      String[] names = line.split(" ", -1);
      Stream.of(names).forEach(name -> synonyms.put(name, names[0]));
    }
    return Map.copyOf(synonyms);
  }
}
