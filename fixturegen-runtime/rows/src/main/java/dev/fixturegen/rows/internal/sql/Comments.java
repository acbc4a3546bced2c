package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Trait;
import java.util.regex.Pattern;

/** Skips what lies between tokens. */
final class Comments {
  /** MySQL runs what such a comment holds. No server has version 999999. */
  private static final Pattern EXECUTABLE = Pattern.compile("/\\*M?!(?!999999)\\d*");

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final TextCursor in;
  private final Dialect dialect;
  private boolean inExecutable;

  Comments(TextCursor in, Dialect dialect) {
    this.in = in;
    this.dialect = dialect;
  }

  /** White space, and the marks that joining files leaves in the middle of a script. */
  static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == BYTE_ORDER_MARK
        || c == DOS_END_OF_FILE;
  }

  void skip() {
    while (!in.atEnd()) {
      if (isBlank(in.peek(0))) {
        in.skip(1);
      } else if (atLineComment()) {
        in.restOfLine();
      } else if (in.at("/*")) {
        skipBlock();
      } else if (inExecutable && in.at("*/")) {
        inExecutable = false;
        in.skip(2);
      } else {
        return;
      }
    }
  }

  private boolean atLineComment() {
    return in.at("--")
        || (in.at("#") && dialect.has(Trait.HASH_COMMENTS))
        || (in.at("//") && dialect.has(Trait.SLASH_COMMENTS));
  }

  private void skipBlock() {
    if (dialect.has(Trait.EXECUTABLE_COMMENTS) && in.take(EXECUTABLE) != null) {
      inExecutable = true;
      return;
    }
    int opened = in.offset();
    int depth = 0;
    do {
      if (in.atEnd()) {
        throw in.unclosed(opened, "comment", "*/");
      }
      boolean opens = in.at("/*") && (depth == 0 || dialect.has(Trait.NESTED_COMMENTS));
      int change = opens ? 1 : in.at("*/") ? -1 : 0;
      depth += change;
      in.skip(change == 0 ? 1 : 2);
    } while (depth > 0);
  }
}
