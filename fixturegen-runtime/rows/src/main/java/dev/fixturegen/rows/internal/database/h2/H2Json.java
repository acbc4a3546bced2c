package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.sql.ExpressionParser;
import dev.fixturegen.rows.internal.sql.JsonMember;
import java.util.Optional;

/** Reads the members of JSON documents, which other servers' columns hold here as text. */
final class H2Json {

  private H2Json() {}

  /**
   * The SQL for a function or operator that reads a member, unless its path is no constant.
   *
   * @param document as SQL for H2
   * @param path the other arguments, as SQL for H2
   */
  static Optional<String> member(String accessor, String document, String path) {
    String probe =
        Character.isLetter(accessor.charAt(0))
            ? accessor + "(NULL, " + path + ")"
            : "NULL " + accessor + " " + path;
    return JsonMember.of(ExpressionParser.parse(probe, H2Sql.NO_TABLE, H2Dialect.INSTANCE))
        .map(
            member -> {
              String json = "(CAST(" + document + " AS VARCHAR) FORMAT JSON)";
              for (Object step : member.steps()) {
                json =
                    step instanceof Integer index
                        ? "ARRAY_GET(" + json + ", " + (index + 1) + ")"
                        : "((" + json + ")." + H2Sql.quote(step.toString()) + ")";
              }
              String text = "CAST(" + json + " AS VARCHAR)";
              return member.asText() ? unquoted("NULLIF(" + text + ", 'null')") : text;
            });
  }

  /** A JSON string without its quotes and escapes. Anything else has neither at its ends. */
  static String unquoted(String json) {
    return "CASE WHEN %1$s LIKE '\"%%' THEN STRINGDECODE(SUBSTRING(%1$s, 2, CHAR_LENGTH(%1$s) - 2)) ELSE %1$s END"
        .formatted(json);
  }
}
