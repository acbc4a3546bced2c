package dev.fixturegen.core.wiki;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which words FitNesse turns into links. */
final class Words {
  private static final Pattern EMAIL = Pattern.compile("[\\w.-]++@[\\w.-][\\w-]*+\\.[\\w.-]++");

  private Words() {}

  static Node textOrLink(String word) {
    if (wikiWordLength(word, 0, word.length()) > 0) {
      return new Node.WikiWord(word);
    }
    return isEmail(word)
        ? new Node.Html("<a href=\"mailto:" + word + "\">" + word + "</a>")
        : new Node.Text(word);
  }

  static boolean isEmail(String word) {
    return word.indexOf('@') > 0 && EMAIL.matcher(word).matches();
  }

  /**
   * Where the e-mail address ends with which a stretch of text starts, or else the stretch does.
   */
  static int endOfAddress(String text, int start, int end) {
    for (int at = start; at < end; at++) {
      if (text.charAt(at) == '@') {
        Matcher address = EMAIL.matcher(text).region(start, end);
        return address.lookingAt() ? address.end() : end;
      }
    }
    return end;
  }

  /** The length of the dotted path of WikiWords at the start of a stretch of text, or 0. */
  static int wikiWordLength(String text, int start, int end) {
    int at = "<>^.".indexOf(text.charAt(start)) >= 0 ? start + 1 : start;
    int reached = start;
    for (int wordEnd = endOfWord(text, at, end); wordEnd > at; wordEnd = endOfWord(text, at, end)) {
      reached = wordEnd;
      if (wordEnd == end || text.charAt(wordEnd) != '.') {
        break;
      }
      at = wordEnd + 1;
    }
    return reached - start;
  }

  /** Two or more capitals, never side by side, the first at the start, and no underscore. */
  private static int endOfWord(String text, int start, int limit) {
    if (start >= limit || !isCapital(text.charAt(start))) {
      return start;
    }
    int capitals = 1;
    int at = start + 1;
    for (; at < limit; at++) {
      char c = text.charAt(at);
      if (c == '_' || (isCapital(c) && isCapital(text.charAt(at - 1)))) {
        return start;
      } else if (isCapital(c)) {
        capitals++;
      } else if (!isSmallOrDigit(c)) {
        break;
      }
    }
    return capitals > 1 ? at : start;
  }

  static boolean isCapital(char c) {
    return c >= 'A' && c <= 'Z';
  }

  static boolean isSmallOrDigit(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
  }
}
