package dev.fixturegen.web.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The report's templates, which escape all that they are given. */
final class Templates {
  private static final Mustache.Compiler COMPILER =
      Mustache.compiler()
          .nullValue("")
          .emptyStringIsFalse(true)
          .zeroIsFalse(true)
          .withLoader(name -> new StringReader(resource(name + ".mustache")));
  private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

  private Templates() {}

  /**
   * A whole page.
   *
   * @param root the way from the page's folder to the report's
   */
  static String render(String name, String root, String title, Object page) {
    StringWriter html = new StringWriter();
    COMPILED
        .computeIfAbsent(name, key -> COMPILER.compile(resource(key + ".mustache")))
        .execute(page, Map.of("root", root, "pageTitle", title), html);
    return html.toString();
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
