package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.database.h2.BracketedSql.Group;
import dev.fixturegen.rows.internal.database.h2.BracketedSql.Leaf;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.sql.ColumnNames;
import dev.fixturegen.rows.internal.sql.Evaluator;
import dev.fixturegen.rows.internal.sql.ExpressionParser;
import dev.fixturegen.rows.internal.sql.JsonMember;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.Patterns;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites an expression or statement for H2. What needs no change, or is unknown, passes as is.
 */
final class H2Sql {
  private static final Map<String, String> OPERATORS =
      Map.of(
          "~~",
          "LIKE",
          "!~~",
          "NOT LIKE",
          "~~*",
          "ILIKE",
          "!~~*",
          "NOT ILIKE",
          "rlike",
          "REGEXP",
          "!<",
          ">=",
          "!>",
          "<=",
          "<=>",
          "IS NOT DISTINCT FROM");
  private static final Map<String, String> INFIX = Map.of("&", "BITAND", "|", "BITOR");
  private static final List<String> AFTER_PATTERN =
      List.of("and", "or", "escape", "then", ",", "order", "group", "union", "having");
  static final Table NO_TABLE =
      new Table(new QualifiedName("", ""), List.of(), null, List.of(), List.of(), List.of(), null);
  private static final Pattern TYPE_WORD =
      Pattern.compile("varying|precision|with|without|time|zone");

  private final Schema schema;
  private final @Nullable Table table;
  private final List<BracketedSql> nodes;
  private final List<String> output = new ArrayList<>();
  private int position;

  private H2Sql(Schema schema, @Nullable Table table, List<BracketedSql> nodes) {
    this.schema = schema;
    this.table = table;
    this.nodes =
        schema.dialect().has(Trait.ALIAS_BY_ASSIGNMENT)
            ? SelectLists.withTrailingAliases(nodes)
            : nodes;
  }

  /** The SQL for H2. Where it belongs to a table, its column names are spelled exactly. */
  static String translate(String sql, Schema schema, @Nullable Table table) {
    return translate(Lexer.tokens(sql, schema.dialect()), schema, table);
  }

  static String translate(List<SqlToken> tokens, Schema schema, @Nullable Table table) {
    return new H2Sql(schema, table, BracketedSql.parse(tokens)).print();
  }

  static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  static String name(QualifiedName name) {
    return (name.schema().isEmpty() ? "" : quote(name.schema()) + ".") + quote(name.name());
  }

  static String quote(String name) {
    return H2Dialect.INSTANCE.quote(name);
  }

  private String print(List<BracketedSql> part) {
    return new H2Sql(schema, table, part).print();
  }

  /**
   * Each entry of the output is a whole operand or an operator, so that a cast can wrap the last.
   */
  private String print() {
    while (position < nodes.size()) {
      BracketedSql node = nodes.get(position++);
      if (node instanceof Group group) {
        output.add(bracketed(group));
      } else if (node.is("::") && !output.isEmpty()) {
        output.add(H2Calls.cast(output.remove(output.size() - 1), type(), this::print));
      } else if (node.is(".") && !output.isEmpty() && position < nodes.size()) {
        String qualifier = output.remove(output.size() - 1);
        String rest = operand(nodes.get(position++));
        output.add(
            schema.dialect().isSystemSchema(qualifier.toLowerCase(Locale.ROOT))
                ? rest
                : qualifier + "." + rest);
      } else if (JsonMember.isAccessor(symbol(node))
          && !output.isEmpty()
          && position < nodes.size()) {
        output.add(member(symbol(node), output.remove(output.size() - 1)));
      } else if (node.is("collate") && position < nodes.size()) {
        position++;
      } else if (INFIX.containsKey(symbol(node)) && !output.isEmpty() && position < nodes.size()) {
        String left = output.remove(output.size() - 1);
        output.add(
            INFIX.get(symbol(node)) + "(" + left + ", " + operand(nodes.get(position++)) + ")");
      } else if (!pattern(node) && !regex(node) && !typedLiteral(node)) {
        output.add(operand(node));
      }
    }
    return String.join(" ", output);
  }

  private String operand(BracketedSql node) {
    if (!(node instanceof Leaf leaf)) {
      return bracketed((Group) node);
    }
    SqlToken token = leaf.token();
    if (token.kind() == SqlToken.Kind.WORD
        && position < nodes.size()
        && nodes.get(position) instanceof Group group) {
      Optional<String> call =
          new H2Calls(schema, table, this::print).rewrite(token.lowerCase(), group);
      if (call.isPresent() || !H2Calls.isKeyword(token)) {
        position++;
        return call.orElseGet(() -> token.text() + bracketed(group));
      }
    }
    return switch (token.kind()) {
      case STRING -> literal(token.value());
      case HEX -> "X'" + (token.value().length() % 2 == 0 ? "" : "0") + token.value() + "'";
      case NUMBER -> token.value();
      case QUOTED_NAME -> column(token).orElseGet(() -> quote(token.value()));
      case WORD ->
          column(token).orElseGet(() -> OPERATORS.getOrDefault(token.lowerCase(), token.text()));
      case SYMBOL -> OPERATORS.getOrDefault(token.value(), token.value());
      default -> token.text();
    };
  }

  private String member(String operator, String document) {
    String path = operand(nodes.get(position++));
    if (position < nodes.size() && nodes.get(position).is("::")) {
      position++;
      type();
    }
    return H2Json.member(operator, document, path).orElse(document + " " + operator + " " + path);
  }

  /** Only a regular expression can say what T-SQL's classes and SIMILAR TO say. */
  private boolean pattern(BracketedSql node) {
    boolean similar =
        node.is("similar") && position + 1 < nodes.size() && nodes.get(position).is("to");
    boolean like = node.is("like") && schema.dialect().has(Trait.CLASSES_IN_LIKE);
    int at = similar ? position + 1 : position;
    int end = at;
    while (like && end < nodes.size() && AFTER_PATTERN.stream().noneMatch(nodes.get(end)::is)) {
      end++;
    }
    end = similar ? at + 1 : end;
    Optional<String> text = similar || like ? constant(nodes.subList(at, end)) : Optional.empty();
    if (text.isEmpty() || (like && !text.get().matches("(?s).*[\\[\\\\].*"))) {
      return false;
    }
    position = end;
    String escape = similar ? "\\" : "";
    if (position + 1 < nodes.size() && nodes.get(position).is("escape")) {
      escape = H2Calls.string(nodes.subList(position + 1, nodes.size())).orElse(escape);
      position += 2;
    }
    String regex =
        similar
            ? Patterns.similar(text.get(), escape)
            : "(?i)" + Patterns.like(text.get(), escape, true);
    // SQL Server ignores the spaces that pad the text.
    output.add("REGEXP " + literal("(?s)" + (like ? regex.replaceFirst("\\$$", " *\\$") : regex)));
    return true;
  }

  /** Java spells POSIX's classes otherwise, and H2 lacks the operators that ignore case. */
  private boolean regex(BracketedSql node) {
    Optional<String> text = H2Calls.string(nodes.subList(position, nodes.size()));
    String operator = node.is("regexp") || node.is("rlike") ? "~" : symbol(node);
    if (text.isEmpty() || !operator.matches("!?~\\*?")) {
      return false;
    }
    position++;
    output.add(operator.startsWith("!") ? "NOT REGEXP" : "REGEXP");
    output.add(literal((operator.endsWith("*") ? "(?i)" : "") + Patterns.regex(text.get())));
    return true;
  }

  /** An interval with its unit inside the quotes, a time in words, or a zone in lower case. */
  private boolean typedLiteral(BracketedSql node) {
    String text = H2Calls.string(nodes.subList(position, nodes.size())).orElse("");
    if (node.is("interval") && text.matches("-?\\d+ \\w+")) {
      output.add(H2Calls.cast(literal(text), List.of(node), this::print));
    } else if (node instanceof Leaf leaf
        && leaf.token().lowerCase().matches("date|time(stamp(tz)?)?")
        && H2Calls.isSpecialTime(literal(text))) {
      output.add(H2Calls.cast(literal(text), List.of(node), this::print));
    } else if (node.is("zone") && text.equalsIgnoreCase("utc")) {
      output.addAll(List.of("ZONE", literal("UTC")));
    } else {
      return false;
    }
    position++;
    return true;
  }

  /** The text that the nodes stand for, if it is the same for every row. */
  private Optional<String> constant(List<BracketedSql> part) {
    Object value =
        Evaluator.constant(ExpressionParser.parse(print(part), NO_TABLE, H2Dialect.INSTANCE));
    return value instanceof String text ? Optional.of(text) : Optional.empty();
  }

  private static String symbol(BracketedSql node) {
    return node instanceof Leaf leaf && leaf.token().kind() == SqlToken.Kind.SYMBOL
        ? leaf.token().value()
        : "";
  }

  /** The type after {@code ::}. */
  private List<BracketedSql> type() {
    int start = position++;
    while (position < nodes.size()) {
      BracketedSql node = nodes.get(position);
      if (node.is(".")) {
        start = position + 1;
        position += 2;
      } else if (node instanceof Group
          || (node instanceof Leaf leaf && TYPE_WORD.matcher(leaf.token().lowerCase()).matches())) {
        position++;
      } else {
        break;
      }
    }
    return nodes.subList(Math.min(start, nodes.size()), Math.min(position, nodes.size()));
  }

  private String bracketed(Group group) {
    return group.square() ? "[" + print(group.content()) + "]" : "(" + print(group.content()) + ")";
  }

  private Optional<String> column(SqlToken token) {
    boolean keyword = token.kind() == SqlToken.Kind.WORD && H2Calls.isKeyword(token);
    boolean typesLiteral = H2Calls.string(nodes.subList(position, nodes.size())).isPresent();
    return table == null || keyword || typesLiteral
        ? Optional.empty()
        : ColumnNames.find(table, token).map(this::reference);
  }

  /** H2 minds a CHAR's padding in a list and against a pattern. */
  private String reference(Column column) {
    boolean compared =
        position < nodes.size() && Stream.of("in", "not", "like").anyMatch(nodes.get(position)::is);
    String name = quote(column.name());
    return compared && column.type().kind() == ColumnType.Kind.CHAR ? "RTRIM(" + name + ")" : name;
  }
}
