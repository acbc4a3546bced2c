package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Recognises the scripts of databases that have no dialect here, by the marks in a list beside this
 * class.
 */
final class OtherDialects {
  private static final Pattern SILENT =
      Pattern.compile("--.*|/\\*[^*]*+(?:\\*(?!/)[^*]*+)*+|'[^']*+'");

  /** Definitions come first, and a dump's data would only slow the search. */
  private static final int SEARCHED = 50_000;

  private OtherDialects() {}

  /** A warning at the first such mark. */
  static Optional<Diagnostic> find(List<Path> files, List<String> scripts) {
    Properties marks = new Properties();
    try (InputStream in = OtherDialects.class.getResourceAsStream("other-dialects.properties")) {
      marks.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int left = SEARCHED;
    for (int i = 0; i < scripts.size() && left > 0; i++) {
      String start = scripts.get(i).substring(0, Math.min(left, scripts.get(i).length()));
      String code =
          SILENT
              .matcher(start)
              .replaceAll(silent -> silent.group().replaceAll("[^\\r\\n]", " "))
              .toUpperCase(Locale.ROOT);
      left -= start.length();
      for (String product : new TreeSet<>(marks.stringPropertyNames())) {
        for (String mark : marks.getProperty(product).split(", ", -1)) {
          int at = code.indexOf(mark);
          if (at >= 0
              && !Character.isJavaIdentifierPart((" " + code).charAt(at))
              && !Character.isJavaIdentifierPart(
                  (code + " ").charAt(at + mark.length() - (mark.endsWith("(") ? 1 : 0)))) {
            return Optional.of(warning(files.get(i), code.substring(0, at + 1), mark, product));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Diagnostic warning(Path file, String before, String mark, String product) {
    return Diagnostic.warning(
        new Position(file, (int) before.lines().count(), 1),
        "%s looks like %s, whose scripts are not supported, so tables may be misread. Read the schema from the database, which any JDBC driver can, or set <dialect> to read the script anyway."
            .formatted(mark.replace("(", ""), product));
  }
}
