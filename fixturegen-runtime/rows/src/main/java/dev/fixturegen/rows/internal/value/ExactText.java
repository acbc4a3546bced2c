package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.json.Json;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A cell such as {@code e"two\r\nlines"}, which holds a JSON string. It carries the text that no
 * wiki markup can: FitNesse drops carriage returns, and Slim has no escape for {@code $name}.
 */
public final class ExactText {
  private static final Pattern FORM =
      Pattern.compile("e\"(?:[^\"\\\\\\r\\n\\x00]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+\"");

  private ExactText() {}

  /** The text, if the cell has this form. */
  public static Optional<String> read(String cell) {
    return cell.startsWith("e\"") && FORM.matcher(cell).matches()
        ? Optional.of((String) Json.read(cell.substring(1)))
        : Optional.empty();
  }

  /** The cell, with no character that FitNesse or Slim would act on inside {@code !-...-!}. */
  public static String write(String text) {
    StringBuilder cell = new StringBuilder("e\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\"\\\n\r\t".indexOf(c);
      if (named >= 0) {
        cell.append('\\').append("\"\\nrt".charAt(named));
      } else if ("$!<>&".indexOf(c) >= 0 || isInvisible(c)) {
        cell.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        cell.append(c);
      }
    }
    return cell.append('"').toString();
  }

  /** Whether an editor would hide the character, break the line at it, or take it for damage. */
  public static boolean isInvisible(int c) {
    return Character.isISOControl(c)
        || c == 0x2028
        || c == 0x2029
        || c == 0xFEFF
        || (c >= 0xFFFD && c <= 0xFFFF);
  }
}
