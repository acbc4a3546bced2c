package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.sql.SqlToken.Kind;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Standard SQL's names and strings with escapes, such as {@code U&"d\0061ta"}. */
final class UnicodeText {
  private UnicodeText() {}

  static boolean startsHere(TextCursor in, Dialect dialect) {
    return in.peek(1) == '&'
        && Character.toUpperCase(in.peek(0)) == 'U'
        && (in.peek(2) == '"' || in.peek(2) == '\'')
        && dialect.has(Trait.UNICODE_ESCAPES);
  }

  /**
   * Reads one. The token is spelled plainly, so that nothing which reads its text later needs to
   * know this form.
   *
   * @param place an empty token at its start
   */
  static SqlToken read(TextCursor in, SqlToken place, Dialect dialect) {
    in.skip(2);
    char quote = in.peek(0);
    String raw = in.quoted(quote, false);
    String clause = in.take(Pattern.compile("(?i)\\s*UESCAPE\\s*'[^']'"));
    String value = unescape(raw, clause == null ? '\\' : clause.charAt(clause.length() - 2), place);
    if (quote == '"') {
      value = dialect.clip(value);
    }
    String text = quote + value.replace("" + quote, "" + quote + quote) + quote;
    Kind kind = quote == '"' ? Kind.QUOTED_NAME : Kind.STRING;
    return new SqlToken(
        kind, text, value, "", place.spaced(), place.script(), place.offset(), in.offset());
  }

  private static String unescape(String raw, char escape, SqlToken place) {
    String mark = Pattern.quote(String.valueOf(escape));
    return Pattern.compile(
            mark + "(" + mark + "|\\p{XDigit}{4}|\\+(?:0\\p{XDigit}|10)\\p{XDigit}{4})?")
        .matcher(raw)
        .replaceAll(
            found -> {
              String code = found.group(1);
              if (code == null) {
                throw new TextCursor.Malformed(
                    place.offset(),
                    "In this Unicode text, %1$s starts no character code. Write %1$sXXXX, %1$s+XXXXXX or %1$s%1$s."
                        .formatted(escape));
              }
              return Matcher.quoteReplacement(
                  code.length() == 1 ? code : Character.toString(Integer.parseInt(code, 16)));
            });
  }
}
