package dev.fixturegen.db.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.db.internal.file.Template.Line;
import dev.fixturegen.db.internal.file.Template.Part;
import dev.fixturegen.db.internal.file.Template.Slot;
import dev.fixturegen.db.internal.file.Template.Text;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.TextFiles;
import dev.fixturegen.rows.internal.name.Names;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a template: settings, then the sections {@code [header]}, {@code [body]}, {@code
 * [trailer]}.
 */
public final class TemplateReader {
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern SECTION = Pattern.compile("(?i)\\[(header|body|trailer)]\\s*");
  private static final Pattern PART = Pattern.compile("\\{\\{|\\{([^{}]+)}|[^{]+");
  private static final Map<String, String> LINE_ENDS =
      Map.of("lf", "\n", "crlf", "\r\n", "cr", "\r", "none", "");

  private final Map<String, List<Line>> sections = new HashMap<>();
  private @Nullable List<Line> section;
  private Charset encoding = UTF_8;
  private String lineEnd = "\n";

  private TemplateReader() {}

  /** Where a template is looked for, in order. */
  public static List<Path> placesOf(Path project, String path) {
    return List.of(project.resolve(path), project.resolve("src/test/resources").resolve(path));
  }

  /** The template at this path from the project's folder or from its test resources. */
  public static Template read(Path project, String path) {
    try {
      Path found =
          placesOf(project, path).stream().filter(Files::isRegularFile).findFirst().orElse(null);
      if (found == null) {
        throw new FixtureException(
            "There is no template %s. Give its path from the project's folder or from src/test/resources."
                .formatted(path));
      }

      if (Files.size(found) > MAX_BYTES) {
        throw new FixtureException("The template " + path + " is larger than the limit of 1 MB.");
      }
      return parse(path, TextFiles.read(found));
    } catch (IOException | InvalidPathException e) {
      throw new FixtureException("The template " + path + " cannot be read: " + e, e);
    }
  }

  /** The template that the text holds. A failure gives the name and the line. */
  static Template parse(String name, String text) {
    TemplateReader reader = new TemplateReader();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        reader.accept(lines.get(i));
      } catch (FixtureException e) {
        throw new FixtureException(name + ", line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    if (reader.lines("body").isEmpty()) {
      throw new FixtureException(name + " has no [body] section with a record in it.");
    }
    return new Template(
        reader.encoding,
        reader.lineEnd,
        reader.lines("header"),
        reader.lines("body"),
        reader.lines("trailer"));
  }

  private List<Line> lines(String name) {
    return List.copyOf(sections.getOrDefault(name, List.of()));
  }

  private void accept(String line) {
    Matcher heading = SECTION.matcher(line);
    if (heading.matches()) {
      section =
          sections.computeIfAbsent(
              heading.group(1).toLowerCase(Locale.ROOT), s -> new ArrayList<>());
    } else if (section != null && !line.isBlank()) {
      section.add(recordOf(line));
    } else if (!line.isBlank() && !line.startsWith("#")) {
      set(line.split("[:=]", 2));
    }
  }

  private void set(String[] setting) {
    String value = setting.length > 1 ? setting[1].strip() : "";
    switch (Names.key(setting[0])) {
      case "encoding" -> encoding = charset(value);
      case "lineends" ->
          lineEnd =
              Optional.ofNullable(LINE_ENDS.get(value.toLowerCase(Locale.ROOT)))
                  .orElseThrow(
                      () ->
                          new FixtureException(
                              "Line ends are lf, crlf, cr or none, not '" + value + "'."));
      default ->
          throw new FixtureException(
              "Only 'encoding:' and 'line ends:' may come before [header] or [body].");
    }
  }

  private static Charset charset(String name) {
    try {
      Charset charset = Charset.forName(name);
      if (charset.canEncode()) {
        return charset;
      }
      throw new FixtureException("Java cannot write the encoding '" + name + "'.");
    } catch (IllegalArgumentException e) {
      throw new FixtureException("'" + name + "' is not an encoding, such as windows-1252.", e);
    }
  }

  private static Line recordOf(String line) {
    List<Part> parts = new ArrayList<>();
    Matcher part = PART.matcher(line);
    for (int at = 0; at < line.length(); at = part.end()) {
      if (!part.region(at, line.length()).lookingAt()) {
        throw new FixtureException(
            "The field at column "
                + (at + 1)
                + " is empty or not closed. Write {{ for a plain brace.");
      }
      parts.add(
          part.group(1) != null ? slot(part.group(1)) : new Text(part.group().replace("{{", "{")));
    }
    return new Line(List.copyOf(parts));
  }

  private static Slot slot(String text) {
    String[] nameAndOptions = text.split(":", 2);
    FieldFormat format = FieldFormat.PLAIN;
    if (nameAndOptions.length > 1) {
      for (String option : nameAndOptions[1].split(",", -1)) {
        format = format.with(option.strip());
      }
    }
    return new Slot(nameAndOptions[0].strip(), format);
  }
}
