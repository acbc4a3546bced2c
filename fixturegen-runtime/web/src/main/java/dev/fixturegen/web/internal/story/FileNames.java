package dev.fixturegen.web.internal.story;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;

/** Names in the report. They are plain ASCII, so that every file system and server takes them. */
public final class FileNames {
  private static final int MAX_LENGTH = 120;

  private FileNames() {}

  /** The folder of a use case. */
  public static String ofUseCase(String id) {
    return bounded(escaped(id.replaceAll("[#$:]", "-"), "._-"));
  }

  /** The explore page of an action: {@code Send reminder} is {@code send-reminder}. */
  public static String ofAction(String label) {
    String lower = Normalizer.normalize(label, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    String words = lower.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ").strip();
    return bounded(escaped((words.isEmpty() ? lower.strip() : words).replace(' ', '-'), "-"));
  }

  /** A name that equal contents share. */
  public static String ofContent(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JVM has SHA-256", e);
    }
  }

  private static String escaped(String text, String punctuation) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean plain = c < 128 && Character.isLetterOrDigit(c);
      if (plain || (!name.isEmpty() && punctuation.indexOf(c) >= 0)) {
        name.append(c);
      } else {
        name.append('_').append(HexFormat.of().toHexDigits(c));
      }
    }
    return name.isEmpty() ? "_" : name.toString();
  }

  private static String bounded(String name) {
    return name.length() <= MAX_LENGTH
        ? name
        : name.substring(0, MAX_LENGTH) + "-" + ofContent(name.getBytes(UTF_8));
  }
}
