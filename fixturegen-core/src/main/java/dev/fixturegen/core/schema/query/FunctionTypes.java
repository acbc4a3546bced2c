package dev.fixturegen.core.schema.query;

import static dev.fixturegen.core.schema.sql.Terminals.NUMBER;
import static dev.fixturegen.core.schema.sql.Terminals.setOf;

import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the common functions return. An inferred type has no limits, so it refuses no value. */
final class FunctionTypes {
  static final TypeName TEXT = TypeName.of("varchar", "max");
  static final TypeName NUMBER = TypeName.of("numeric", "max");
  static final TypeName INTEGER = TypeName.of("bigint");
  static final TypeName FLOAT = TypeName.of("double precision");

  private static final Set<String> GIVE_TEXT =
      setOf(
          "concat|concat_ws|upper|lower|ucase|lcase|trim|ltrim|rtrim|btrim|substr|substring|left|right"
              + "|replace|lpad|rpad|initcap|to_char|format|date_format|datename|str|stuff|md5"
              + "|group_concat|string_agg|listagg|replicate|repeat|reverse");
  private static final Set<String> GIVE_INTEGER =
      setOf(
          "count|count_big|row_number|rank|dense_rank|ntile|len|length|char_length|datalength|year"
              + "|month|day|datediff|datepart|charindex|timestampdiff");
  private static final Set<String> GIVE_NUMBER =
      setOf("sum|avg|round|abs|floor|ceil|ceiling|trunc|mod|power|extract");
  private static final Set<String> GIVE_AN_ARGUMENT =
      setOf("min|max|coalesce|isnull|ifnull|nvl|nullif|greatest|least|first_value|last_value");
  private static final Set<String> GIVE_NOW =
      setOf("now|getdate|getutcdate|sysdatetime|sysutcdatetime|current_timestamp|localtimestamp");

  private FunctionTypes() {}

  static TypeName ofCall(String function, List<TypeName> arguments, QueryScope scope) {
    String name = function.toLowerCase(Locale.ROOT);
    if (GIVE_TEXT.contains(name)) {
      return TEXT;
    }
    if (GIVE_INTEGER.contains(name)) {
      return INTEGER;
    }
    if (GIVE_NUMBER.contains(name)) {
      return arguments.stream().anyMatch(t -> scope.kindOf(t) == Kind.FLOAT) ? FLOAT : NUMBER;
    }
    if (GIVE_AN_ARGUMENT.contains(name)) {
      return common(arguments, scope);
    }
    return switch (name) {
      case "dateadd" -> timestamp(scope.dialect());
      case "date" -> TypeName.of("date");
      case "exists" -> TypeName.of("boolean");
      default -> ofKeyword(name, scope.dialect());
    };
  }

  /** The type of a function that needs no brackets. */
  static TypeName ofKeyword(String word, Dialect dialect) {
    String name = word.toLowerCase(Locale.ROOT);
    return switch (name) {
      case "true", "false" -> TypeName.of("boolean");
      case "current_date", "curdate" -> TypeName.of("date");
      default -> GIVE_NOW.contains(name) ? timestamp(dialect) : TypeName.UNKNOWN;
    };
  }

  /** A type that holds the values of all the known ones. */
  static TypeName common(List<TypeName> types, QueryScope scope) {
    List<TypeName> known =
        types.stream().filter(t -> !t.equals(TypeName.UNKNOWN)).distinct().toList();
    if (known.size() <= 1) {
      return known.isEmpty() ? TypeName.UNKNOWN : known.get(0);
    }
    List<Kind> kinds = known.stream().map(scope::kindOf).toList();
    if (kinds.contains(Kind.FLOAT)) {
      return FLOAT;
    }
    if (kinds.contains(Kind.DECIMAL)) {
      return NUMBER;
    }
    if (kinds.contains(Kind.INTEGER)) {
      return INTEGER;
    }
    return known.stream()
        .filter(type -> scope.kindOf(type) != Kind.TEXT && scope.kindOf(type) != Kind.CHAR)
        .findFirst()
        .orElse(TEXT);
  }

  private static TypeName timestamp(Dialect dialect) {
    return TypeName.of(dialect.clockType());
  }
}
