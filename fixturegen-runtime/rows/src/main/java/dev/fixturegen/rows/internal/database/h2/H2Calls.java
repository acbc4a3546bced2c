package dev.fixturegen.rows.internal.database.h2;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.database.h2.BracketedSql.Group;
import dev.fixturegen.rows.internal.database.h2.BracketedSql.Leaf;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.sql.ColumnNames;
import dev.fixturegen.rows.internal.sql.JsonMember;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.Patterns;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites the calls and casts that H2 lacks or spells otherwise. */
final class H2Calls {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "and|or|not|in|is|null|as|on|by|case|when|then|else|end|between|like|select|from|where|join"
              + "|using|union|all|any|some|exists|having|values|top|distinct|over|default|true|false");

  private static final String FROM_SECONDS =
      "DATEADD(SECOND, $1, TIMESTAMP WITH TIME ZONE '1970-01-01 00:00:00Z')";
  private static final String JSON_TYPE =
      "CASE WHEN $1 IS JSON OBJECT THEN 'object' WHEN $1 IS JSON ARRAY THEN 'array'"
          + " WHEN $1 LIKE '\"%' THEN 'string' WHEN $1 IN ('true', 'false') THEN 'boolean'"
          + " WHEN $1 = 'null' THEN 'null' WHEN $1 IS NOT NULL THEN 'number' END";

  /** Each {@code $n} is an argument, and {@code $*} is all of them. */
  private static final Map<String, String> TEMPLATES =
      templates(
          "getdate sysdatetime = LOCALTIMESTAMP",
          "getutcdate sysutcdatetime utc_timestamp = CAST(LEFT(CAST(CURRENT_TIMESTAMP AT TIME ZONE 'UTC' AS VARCHAR), 19) AS TIMESTAMP)",
          "sysdatetimeoffset clock_timestamp statement_timestamp transaction_timestamp = CURRENT_TIMESTAMP",
          "newid newsequentialid uuid gen_random_uuid uuid_generate_v1 uuid_generate_v4 uuidv4 uuidv7 = RANDOM_UUID()",
          "suser_name suser_sname user_name original_login host_name app_name = CURRENT_USER",
          "isnull ifnull = COALESCE($*)",
          "iif if = CASE WHEN $1 THEN $2 ELSE $3 END",
          "len = CHAR_LENGTH(RTRIM($1))",
          "charindex = LOCATE($*)",
          "strpos = LOCATE($2, $1)",
          "replicate = REPEAT($*)",
          "timezone = ($2 AT TIME ZONE REPLACE($1, 'utc', 'UTC'))",
          "isnumeric = CASE WHEN $1 REGEXP '^ *[+-]?[0-9]+([.][0-9]*)? *\\z' THEN 1 ELSE 0 END",
          "isjson = CASE WHEN $1 IS JSON THEN 1 WHEN $1 IS NOT NULL THEN 0 END",
          "json_valid = ($1 IS NULL OR $1 IS JSON)",
          "array_length = NULLIF(CARDINALITY($1), 0)",
          "count_big = COUNT($*)",
          "eomonth = CAST(LAST_DAY($*) AS DATE)",
          "unicode = ASCII($1)",
          "starts_with = (LEFT($1, CHAR_LENGTH($2)) = $2)",
          "isfinite = ($1 = $1)",
          "date_add = ($1 + $2)",
          "date_sub = ($1 - $2)",
          "md5 = LOWER(RAWTOHEX(HASH('MD5', $1)))",
          "db_name = DATABASE()",
          "uuid_to_bin = CAST(CAST($1 AS UUID) AS BINARY(16))",
          "bin_to_uuid = CAST($1 AS UUID)",
          "json_typeof jsonb_typeof = " + JSON_TYPE,
          "json_type = UPPER(" + JSON_TYPE + ")");

  private static final Pattern SPECIAL_TIME =
      Pattern.compile("(?i)(?:CAST\\(|\\()*'(now|today|tomorrow|yesterday|epoch|allballs)'.*");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\$([*\\d])");

  private final Schema schema;
  private final @Nullable Table table;
  private final Function<List<BracketedSql>, String> printer;

  H2Calls(Schema schema, @Nullable Table table, Function<List<BracketedSql>, String> printer) {
    this.schema = schema;
    this.table = table;
    this.printer = printer;
  }

  /** Whether the word is part of SQL's grammar, even where a bracket follows it. */
  static boolean isKeyword(SqlToken token) {
    return KEYWORD.matcher(token.lowerCase()).matches();
  }

  /** The string that the nodes start with, if they do. */
  static Optional<String> string(List<BracketedSql> nodes) {
    return !nodes.isEmpty()
            && nodes.get(0) instanceof Leaf leaf
            && leaf.token().kind() == SqlToken.Kind.STRING
        ? Optional.of(leaf.token().value())
        : Optional.empty();
  }

  Optional<String> rewrite(String function, Group group) {
    List<List<BracketedSql>> arguments = group.split(",");
    List<List<BracketedSql>> cast = group.split("as");
    List<BracketedSql> first = arguments.get(0);
    boolean typeFirst = schema.dialect().has(Trait.TYPE_FIRST_CONVERT);
    if (schema.dialect().equals(H2Dialect.INSTANCE)) {
      return Optional.empty();
    }
    if (JsonMember.isAccessor(function) && arguments.size() > 1) {
      Group path =
          new Group(false, group.content().subList(first.size() + 1, group.content().size()));
      List<List<BracketedSql>> typed = path.split("returning");
      return H2Json.member(function, printer.apply(first), printer.apply(typed.get(0)))
          .map(value -> typed.size() > 1 ? cast(value, typed.get(1), printer) : value);
    }
    return switch (function) {
      case "to_timestamp", "from_unixtime" ->
          Optional.of(fill(FROM_SECONDS, arguments)).filter(sql -> arguments.size() == 1);
      case "json_unquote" -> Optional.of(H2Json.unquoted(printer.apply(first)));
      case "cast" ->
          cast.size() == 2
              ? Optional.of(cast(printer.apply(cast.get(0)), cast.get(1), printer))
              : Optional.empty();
      case "convert" ->
          arguments.size() < 2
              ? Optional.empty()
              : Optional.of(
                  cast(
                      printer.apply(arguments.get(typeFirst ? 1 : 0)),
                      arguments.get(typeFirst ? 0 : 1),
                      printer));
      case "nextval" -> sequence(first).map(name -> "NEXT VALUE FOR " + H2Sql.name(name));
      case "similar_to_escape", "similar_escape" ->
          string(first).map(text -> H2Sql.literal(Patterns.similar(text, "\\")));
      case "dateadd", "datediff", "timestampdiff" -> dateArithmetic(function, arguments);
      case "datepart" ->
          Optional.of(extract(words(first), all(arguments.subList(1, arguments.size()))));
      case "datalength" ->
          Optional.of(
              fill(isUnicode(first) ? "(2 * CHAR_LENGTH($1))" : "OCTET_LENGTH($1)", arguments));
      case "patindex" -> string(first).map(pattern -> patIndex(pattern, arguments));
      case "num_nonnulls", "num_nulls" ->
          Optional.of(count(arguments, function.equals("num_nulls") ? "" : "NOT "));
      default ->
          Optional.ofNullable(TEMPLATES.get(function)).map(template -> fill(template, arguments));
    };
  }

  /**
   * A cast to a type that H2 has nothing like, such as an enum, is left out: its values are text.
   */
  static String cast(
      String value, List<BracketedSql> type, Function<List<BracketedSql>, String> printer) {
    String name = words(type);
    boolean array = type.stream().anyMatch(node -> node instanceof Group group && group.square());
    if (name.equals("interval")) {
      return value
          .replaceFirst(
              "(?i)^'(-?\\d+) (year|day|hour|minute|second|mon)(?:th)?s?'$", "INTERVAL '$1' $2")
          .replaceFirst(" mon$", " MONTH");
    }
    Optional<String> target = H2Types.named(name);
    Matcher special = SPECIAL_TIME.matcher(value);
    if (special.matches() && name.matches("date|time.*")) {
      String time = target.orElse("TIMESTAMP");
      return "CAST(" + specialTime(special.group(1), time.endsWith("ZONE")) + " AS " + time + ")";
    }
    if (array) {
      String elements = value.replaceFirst("^'\\{([\\w.,-]*)}'$", "$1");
      String list =
          elements.equals(value) ? value : "ARRAY[" + elements.replaceAll("[^,]+", "'$0'") + "]";
      return "CAST(" + list + " AS " + target.orElse("VARCHAR") + " ARRAY)";
    }
    String size =
        type.stream()
            .filter(Group.class::isInstance)
            .map(group -> printer.apply(List.of(group)))
            .filter(text -> text.matches("\\([\\d, ]+\\)"))
            .collect(joining());
    return target
        .map(
            known ->
                known.equals("DECFLOAT") && !size.isEmpty()
                    ? "NUMERIC" + size
                    : known.equals("VARCHAR") ? known + size : known)
        .map(known -> "CAST(" + value + " AS " + known + ")")
        .orElse(value);
  }

  /** Whether the SQL is a word in quotes that PostgreSQL reads as a time. */
  static boolean isSpecialTime(String value) {
    return SPECIAL_TIME.matcher(value).matches();
  }

  private static String specialTime(String word, boolean zoned) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "epoch" ->
          zoned
              ? "TIMESTAMP WITH TIME ZONE '1970-01-01 00:00:00Z'"
              : "TIMESTAMP '1970-01-01 00:00:00'";
      case "today" -> "CURRENT_DATE";
      case "tomorrow" -> "CURRENT_DATE + 1";
      case "yesterday" -> "CURRENT_DATE - 1";
      case "allballs" -> "TIME '00:00:00'";
      default -> "CURRENT_TIMESTAMP";
    };
  }

  /** SQL Server reads a number as so many days since 1900. */
  static String asDate(String value) {
    return value.matches("\\(*-?\\d+\\)*")
        ? "DATEADD(DAY, " + value + ", TIMESTAMP '1900-01-01 00:00:00')"
        : value;
  }

  private Optional<String> dateArithmetic(String function, List<List<BracketedSql>> arguments) {
    if (arguments.size() != 3) {
      return Optional.of(fill("DATEDIFF(DAY, $2, $1)", arguments));
    }
    String second = printer.apply(arguments.get(1));
    return Optional.of(
        "%s(%s, %s, %s)"
            .formatted(
                function,
                words(arguments.get(0)),
                function.equals("dateadd") ? second : asDate(second),
                asDate(printer.apply(arguments.get(2)))));
  }

  private boolean isUnicode(List<BracketedSql> argument) {
    return table != null
        && argument.size() == 1
        && argument.get(0) instanceof Leaf name
        && ColumnNames.find(table, name.token())
            .filter(column -> column.type().name().matches("n(var)?char"))
            .isPresent();
  }

  private static String extract(String part, String time) {
    return part.matches("weekday|dw")
        ? "(MOD(ISO_DAY_OF_WEEK(" + time + "), 7) + 1)"
        : "EXTRACT(" + part + " FROM " + time + ")";
  }

  private String patIndex(String pattern, List<List<BracketedSql>> arguments) {
    String text = all(arguments.subList(1, arguments.size()));
    return ("CASE WHEN %1$s REGEXP %2$s THEN CHAR_LENGTH(REGEXP_REPLACE(%1$s, %2$s, '')) + 1"
            + " WHEN %1$s IS NOT NULL THEN 0 END")
        .formatted(text, H2Sql.literal("(?is)" + Patterns.sought(pattern)));
  }

  private Optional<QualifiedName> sequence(List<BracketedSql> argument) {
    List<String> parts =
        Lexer.tokens(string(argument).orElseGet(() -> printer.apply(argument)), schema.dialect())
            .stream()
            .filter(SqlToken::isName)
            .map(SqlToken::value)
            .toList();
    return schema.sequences().stream()
        .map(Sequence::name)
        .filter(
            name -> !parts.isEmpty() && name.name().equalsIgnoreCase(parts.get(parts.size() - 1)))
        .min(Comparator.comparing(name -> !name.schema().equalsIgnoreCase(parts.get(0))));
  }

  private String count(List<List<BracketedSql>> arguments, String not) {
    return arguments.stream()
        .map(
            argument ->
                "CASE WHEN " + printer.apply(argument) + " IS " + not + "NULL THEN 1 ELSE 0 END")
        .collect(joining(" + ", "(", ")"));
  }

  private String fill(String template, List<List<BracketedSql>> arguments) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            mark -> {
              int index = Character.digit(mark.group(1).charAt(0), 10) - 1;
              String text =
                  index < 0
                      ? all(arguments)
                      : index < arguments.size() ? printer.apply(arguments.get(index)) : "";
              return Matcher.quoteReplacement(text);
            });
  }

  private String all(List<List<BracketedSql>> arguments) {
    return arguments.stream().map(printer).collect(joining(", "));
  }

  /** The plain words among the nodes, as in a type's or a unit's name. */
  private static String words(List<BracketedSql> nodes) {
    return nodes.stream()
        .flatMap(
            node ->
                node instanceof Leaf leaf ? Stream.of(leaf.token().lowerCase()) : Stream.empty())
        .filter(word -> word.matches("\\w+"))
        .collect(joining(" "));
  }

  private static Map<String, String> templates(String... lines) {
    Map<String, String> templates = new HashMap<>();
    for (String line : lines) {
      String[] sides = line.split(" = ", 2);
      Stream.of(sides[0].split(" ", -1)).forEach(name -> templates.put(name, sides[1]));
    }
    return Map.copyOf(templates);
  }
}
