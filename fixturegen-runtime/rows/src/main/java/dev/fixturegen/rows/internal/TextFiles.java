package dev.fixturegen.rows.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads text files in the encodings that editors and database tools save them in. */
public final class TextFiles {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private TextFiles() {}

  /** The file's text, without a byte-order mark. Line ends stay as they are. */
  public static String read(Path file) throws IOException {
    return decode(Files.readAllBytes(file));
  }

  /** The text, without a byte-order mark. */
  public static String decode(byte[] bytes) {
    return withoutMark(new String(bytes, charsetOf(bytes)));
  }

  /**
   * The same for a SQL script, which is often pasted together from files in UTF-8 and in
   * Windows-1252. Each line of such a script is decoded by itself.
   */
  public static String decodeScript(byte[] bytes) {
    Charset charset = charsetOf(bytes);
    if (!charset.equals(WINDOWS_1252)) {
      return withoutMark(new String(bytes, charset));
    }
    StringBuilder text = new StringBuilder(bytes.length);
    int start = 0;
    for (int end = 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end - 1] == '\n') {
        byte[] line = Arrays.copyOfRange(bytes, start, end);
        text.append(new String(line, isUtf8(line) ? UTF_8 : WINDOWS_1252));
        start = end;
      }
    }
    return withoutMark(text.toString());
  }

  /** UTF-16 by its mark or its zero bytes, else UTF-8 where that is valid, else Windows-1252. */
  public static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    return isUtf8(bytes) ? UTF_8 : WINDOWS_1252;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
