package dev.fixturegen.rows.internal.value;

import java.text.Normalizer;
import java.util.Arrays;

/** The characters that come along when text is pasted, and look like others or like nothing. */
public final class Pasted {
  private Pasted() {}

  /** Whether it is a no-break, typographic or zero-width space, or a mark of writing direction. */
  public static boolean isUnseen(char c) {
    return c > '~' && (Character.isSpaceChar(c) || hasNoWidth(c));
  }

  /**
   * The cell without the padding that FitNesse leaves on it. Plain spaces at its very ends stay,
   * since only a literal can have put them there.
   */
  public static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    if (end > 0 && isUnseen(cell.charAt(0))) {
      while (start < end && isBlank(cell.charAt(start))) {
        start++;
      }
    }
    if (end > start && isUnseen(cell.charAt(end - 1))) {
      while (isBlank(cell.charAt(end - 1)) && end - 1 > start) {
        end--;
      }
    }
    return cell.substring(start, end);
  }

  /** The text as a keyboard would give it: plain spaces, hyphens and digits, and no padding. */
  public static String typed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return retyped(text).strip();
      }
    }
    return text.strip();
  }

  /** Where a text differs from a cell that looks the same, led by a space; otherwise nothing. */
  public static String hiddenDifference(String text, String cell) {
    if (text.equals(cell) || !look(text).equals(look(cell))) {
      return "";
    }
    int at = Arrays.mismatch(text.toCharArray(), cell.toCharArray());
    return " (character %d is %s, and in the cell %s)"
        .formatted(at + 1, code(text, at), code(cell, at));
  }

  private static String look(String text) {
    return Normalizer.normalize(typed(text), Normalizer.Form.NFC);
  }

  private static String code(String text, int at) {
    return at < text.length() ? "U+%04X".formatted(text.codePointAt(at)) : "missing";
  }

  private static String retyped(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!hasNoWidth(c)) {
        plain.append(onKeyboard(c));
      }
    }
    return plain.toString();
  }

  private static char onKeyboard(char c) {
    if (Character.isSpaceChar(c)) {
      return ' ';
    } else if (Character.isDigit(c)) {
      return Character.forDigit(Character.digit(c, 10), 10);
    } else if (c == '−' || (c >= '‐' && c <= '—')) {
      return '-';
    }
    boolean isFullWidth = c >= '！' && c <= '～';
    return isFullWidth ? (char) (c - '！' + '!') : c == '’' ? '\'' : c;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || isUnseen(c);
  }

  /** The two joiners are left out: they are part of how some words and emoji are spelled. */
  private static boolean hasNoWidth(char c) {
    return Character.getType(c) == Character.FORMAT && c != 0x200C && c != 0x200D;
  }
}
