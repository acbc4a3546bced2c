package dev.fixturegen.rows.internal.sql;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a data type, whose syntax is nearly the same in every dialect. */
public final class TypeParser {
  private static final Pattern SEVERAL_WORDS =
      Pattern.compile(
          "double precision|(national )?(character|char|nchar|binary|bit) varying"
              + "|(national )?(character|char|nchar|binary) large object|national (character|char|varchar|text)|long (varchar|varbinary)");
  private static final Set<String> LEADING_WORDS =
      Set.of("DOUBLE", "NATIONAL", "CHARACTER", "CHAR", "NCHAR", "BINARY", "BIT", "LONG");
  private static final int MOST_WORDS = 4;
  private static final Set<String> UNITS =
      Set.of("YEAR", "MONTH", "DAY", "HOUR", "MINUTE", "SECOND");
  private static final Set<String> SIGNS = Set.of("UNSIGNED", "ZEROFILL", "SIGNED");

  private TypeParser() {}

  /** Reads a type as a server's catalog spells it. */
  public static TypeName parse(String text, Dialect dialect) {
    List<SqlToken> tokens = Lexer.tokens(text, dialect);
    try {
      return tokens.isEmpty() ? TypeName.UNKNOWN : read(new TokenCursor(tokens));
    } catch (TokenCursor.Unreadable e) {
      return TypeName.UNKNOWN;
    }
  }

  /** Reads the type at the cursor. */
  public static TypeName read(TokenCursor in) {
    QualifiedName name = name(in);
    List<String> arguments = arguments(in.group());
    if (in.take("with", "time", "zone") || in.take("with", "local", "time", "zone")) {
      name = new QualifiedName("", name.name() + " with time zone");
    }
    in.take("without", "time", "zone");
    boolean unsigned = false;
    while (SIGNS.contains(in.peek().keyword())) {
      unsigned |= !in.next().is("signed");
    }
    boolean array = false;
    while (in.take("array") || dimension(in)) {
      array = true;
    }
    return new TypeName(name, arguments, unsigned, array);
  }

  /** Moves past the fields of an interval, such as {@code DAY(3) TO SECOND}. */
  static void skipIntervalFields(TokenCursor in) {
    if (in.takeAny(UNITS)) {
      in.group();
      if (in.take("to") && in.takeAny(UNITS)) {
        in.group();
      }
    }
  }

  private static QualifiedName name(TokenCursor in) {
    for (int count = LEADING_WORDS.contains(in.peek().keyword()) ? MOST_WORDS : 0;
        count > 1;
        count--) {
      String words =
          IntStream.range(0, count)
              .mapToObj(i -> in.ahead(i).keyword())
              .collect(joining(" "))
              .toLowerCase(Locale.ROOT);
      if (SEVERAL_WORDS.matcher(words).matches() && in.take(words.split(" ", -1))) {
        return new QualifiedName("", words);
      }
    }
    if (in.take("interval")) {
      skipIntervalFields(in);
      return new QualifiedName("", "interval");
    }
    return SqlToken.qualifiedName(in.path());
  }

  private static boolean dimension(TokenCursor in) {
    if (!in.peek().is("[")) {
      return false;
    }
    in.closeGroup(in.position() + 1);
    return true;
  }

  private static List<String> arguments(List<SqlToken> tokens) {
    List<String> arguments = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      if (i > start && (i == tokens.size() || tokens.get(i).is(","))) {
        List<SqlToken> argument = tokens.subList(start, i);
        arguments.add(
            argument.get(0).isString() ? argument.get(0).value() : SqlToken.join(argument));
        start = i + 1;
      }
    }
    return List.copyOf(arguments);
  }
}
