package dev.fixturegen.rows.internal.database.h2;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rewrites the forms of statements on rows that H2 lacks. Their expressions are left to {@link
 * H2Sql}.
 */
final class H2Data {
  private static final Pattern SLASHED_DATE =
      Pattern.compile(
          "'(?:(\\d\\d?)/(\\d\\d?)/(\\d\\d)?(\\d\\d)|(\\d{4})/(\\d\\d?)/(\\d\\d?))(?=[ '])");

  private final Schema schema;
  private final List<SqlToken> tokens;

  private H2Data(Schema schema, List<SqlToken> tokens) {
    this.schema = schema;
    this.tokens = new ArrayList<>(tokens);
  }

  static String translate(List<SqlToken> tokens, Schema schema) {
    return new H2Data(schema, tokens).translate();
  }

  /** The rows that follow a {@code COPY ... FROM stdin}, as an insert. */
  static String copy(String statement, Schema schema) {
    int end = statement.indexOf(';') + 1;
    List<SqlToken> head = Lexer.tokens(statement.substring(0, end), schema.dialect());
    List<SqlToken> target = head.stream().skip(1).takeWhile(token -> !token.is("FROM")).toList();
    String rows =
        statement
            .substring(end)
            .lines()
            .skip(1)
            .takeWhile(line -> !line.equals("\\."))
            .map(
                line ->
                    Stream.of(line.split("\t", -1))
                        .map(H2Data::copied)
                        .collect(joining(", ", "(", ")")))
            .collect(joining(", "));
    boolean isInline = head.size() == target.size() + 4 && head.get(head.size() - 2).is("STDIN");
    return !isInline
        ? statement
        : rows.isEmpty()
            ? "SELECT 1"
            : "INSERT INTO " + H2Sql.translate(target, schema, null) + " VALUES " + rows;
  }

  /** The statement with its dates as the standard writes them. */
  static String withIsoDates(String sql) {
    return SLASHED_DATE
        .matcher(sql)
        .replaceAll(
            date -> {
              if (date.group(5) != null) {
                return "'$5-$6-$7";
              }
              String century =
                  date.group(3) != null
                      ? date.group(3)
                      : date.group(4).compareTo("50") < 0 ? "20" : "19";
              return "'" + century + "$4-$1-$2";
            });
  }

  private static String copied(String field) {
    return field.equals("\\N")
        ? "NULL"
        : H2Sql.literal(
            Pattern.compile("\\\\(.)")
                .matcher(field)
                .replaceAll(
                    escape ->
                        Matcher.quoteReplacement(
                            switch (escape.group(1)) {
                              case "n" -> "\n";
                              case "r" -> "\r";
                              case "t" -> "\t";
                              default -> escape.group(1);
                            })));
  }

  private String translate() {
    SqlToken verb = tokens.get(0);
    if (verb.is("INSERT") && !is(1, "INTO") && !is(2, "INTO")) {
      tokens.add(is(1, "IGNORE") ? 2 : 1, verb.respelled(SqlToken.Kind.WORD, "INTO"));
    } else if (verb.is("DELETE") && find("FROM", 0) == tokens.size()) {
      tokens.add(1, verb.respelled(SqlToken.Kind.WORD, "FROM"));
    } else if (verb.is("TRUNCATE")) {
      return "DELETE FROM "
          + print(is(1, "TABLE") ? 2 : 1, Math.min(find("RESTART", 0), find("CASCADE", 0)));
    } else if (verb.keyword().matches("DECLARE|SELECT|SET")
        && tokens.size() > 1
        && tokens.get(1).text().startsWith("@")) {
      return "SET "
          + tokens.get(1).text()
          + " = ("
          + (verb.is("SELECT") ? "SELECT " : "")
          + print(find("=", 0) + 1, tokens.size())
          + ")";
    }
    tokens.subList(find("RETURNING", 0), tokens.size()).clear();
    int by = find("BY", 0);
    if (verb.is("MERGE") && is(by + 1, "TARGET")) {
      tokens.subList(by, by + 2).clear();
    }
    int conflict = find("CONFLICT", 0);
    if (conflict == tokens.size() || !is(conflict - 1, "ON")) {
      return print(0, tokens.size());
    }
    int action = find("DO", conflict);
    return is(action + 1, "NOTHING")
        ? print(0, conflict) + " CONFLICT DO NOTHING"
        : upsert(conflict, action);
  }

  /** {@code INSERT INTO t (columns) source ON CONFLICT (key) DO UPDATE SET ...} as a MERGE. */
  private String upsert(int conflict, int action) {
    int open = find("(", 0);
    int close =
        IntStream.range(open, tokens.size()).filter(i -> is(i, ")")).findFirst().orElse(open);
    if (close >= conflict || !is(conflict + 1, "(")) {
      return print(0, tokens.size());
    }
    String table = print(open - 1, open);
    List<String> columns = names(open + 1, close);
    int condition = find("WHERE", action);
    return "MERGE INTO %s USING (%s) excluded (%s) ON %s WHEN MATCHED%s THEN %s WHEN NOT MATCHED THEN INSERT (%3$s) VALUES (%s)"
        .formatted(
            print(2, open),
            print(close + 1, conflict - 1),
            String.join(", ", columns),
            names(conflict + 2, Math.min(action, find("WHERE", conflict))).stream()
                .map(key -> table + "." + key + " = excluded." + key)
                .collect(joining(" AND ")),
            condition < tokens.size() ? " AND " + print(condition + 1, tokens.size()) : "",
            print(action + 1, condition),
            columns.stream().map(column -> "excluded." + column).collect(joining(", ")));
  }

  private List<String> names(int from, int to) {
    return IntStream.range(from, to)
        .filter(i -> tokens.get(i).isName())
        .mapToObj(i -> print(i, i + 1))
        .toList();
  }

  /** Where the word first stands outside all brackets, from there on; or else the end. */
  private int find(String word, int from) {
    int depth = 0;
    for (int i = from; i < tokens.size(); i++) {
      if (depth == 0 && tokens.get(i).is(word)) {
        return i;
      }
      depth += tokens.get(i).nesting();
    }
    return tokens.size();
  }

  private boolean is(int index, String word) {
    return index < tokens.size() && tokens.get(index).is(word);
  }

  private String print(int from, int to) {
    return H2Sql.translate(tokens.subList(Math.min(from, to), to), schema, null);
  }
}
