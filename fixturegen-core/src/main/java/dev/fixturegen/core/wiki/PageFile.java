package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rows.internal.TextFiles;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * What is stored for one page, decoded as FitNesse does: as UTF-8, whatever it is.
 *
 * @param content the markup, without the front matter
 * @param warnings about how it was saved
 */
record PageFile(Source content, PageProperties properties, List<Diagnostic> warnings) {

  static final String OLD_CONTENT = "content.txt";
  private static final Path OLD_NAME = Path.of(OLD_CONTENT);
  private static final Pattern TEST_SYSTEM = Pattern.compile("(?m)^!define +TEST_SYSTEM +.slim");
  private static final String FIX = " Save the file as UTF-8 without a byte-order mark.";

  static PageFile read(Path file, String pageName, Surroundings surroundings) {
    ByteBuffer bytes = bytesOf(file, surroundings);
    String saved =
        new String(bytes.array(), bytes.arrayOffset(), bytes.limit(), StandardCharsets.UTF_8);
    String text = saved.replace("\r", "");
    Source whole = Source.of(file, text);
    List<Diagnostic> warnings = encodingWarnings(bytes, whole);
    if (warnings.isEmpty() && text.indexOf('\n') < 0 && saved.strip().indexOf('\r') >= 0) {
      warnings =
          List.of(
              Diagnostic.warning(
                  Position.startOf(file),
                  "The lines end in CR alone, so FitNesse reads them as one. Save the file with LF"
                      + " or CRLF."));
    }
    PageProperties properties = PageProperties.byName(pageName);
    if (file.endsWith(OLD_NAME)) {
      Path xml = file.resolveSibling("properties.xml");
      return new PageFile(
          whole, Files.exists(xml) ? propertiesIn(xml, surroundings) : properties, warnings);
    }
    int start = PageProperties.frontMatterLength(text);
    if (start == 0
        && warnings.isEmpty()
        && text.startsWith("---")
        && PageProperties.frontMatterLength(withBareFences(text)) > 0) {
      warnings =
          List.of(
              Diagnostic.warning(
                  Position.startOf(file),
                  "A blank follows a ---, so FitNesse takes the front matter for text. Remove the"
                      + " blank."));
    }
    return start == 0
        ? new PageFile(whole, properties, warnings)
        : new PageFile(
            whole.slice(start, text.length()),
            properties.withFrontMatter(text.substring(0, start)),
            warnings);
  }

  /** A folder with no file of its own is a page too. */
  static PageFile empty(Path file, String pageName) {
    return new PageFile(Source.of(file, ""), PageProperties.byName(pageName), List.of());
  }

  /** The text as its editor shows it, with plain line ends. */
  static String asMeant(Path file) {
    return TextFiles.decode(bytesOf(file)).replace("\r\n", "\n").replace('\r', '\n');
  }

  /**
   * Whether the way it was saved hides from FitNesse that this is a test, or that Slim is to run
   * it. No page then runs that the warning could be shown with.
   */
  boolean losesItsTests() {
    if (warnings.isEmpty()) {
      return false;
    }
    String meant = withBareFences(asMeant(warnings.get(0).position().file()));
    String frontMatter = meant.substring(0, PageProperties.frontMatterLength(meant));
    return (!properties.isTest() && properties.withFrontMatter(frontMatter).isTest())
        || (TEST_SYSTEM.matcher(meant).find() && !TEST_SYSTEM.matcher(content.text()).find());
  }

  private static String withBareFences(String text) {
    return text.replaceAll("(?m)^---\\h++$", "---");
  }

  private static ByteBuffer bytesOf(Path file, Surroundings surroundings) {
    Optional<ByteBuffer> known = surroundings.bytesOf(file);
    return known.isPresent() ? known.get() : ByteBuffer.wrap(bytesOf(file));
  }

  private static byte[] copyOf(ByteBuffer bytes) {
    byte[] copy = new byte[bytes.limit()];
    bytes.get(0, copy);
    return copy;
  }

  private static byte[] bytesOf(Path file) {
    try (InputStream in = new FileInputStream(file.toFile())) {
      int size = in.available();
      Limit.PAGE_BYTES.check(size, Position.startOf(file));
      return in.readNBytes(size);
    } catch (IOException e) {
      throw new Unreadable(
          Position.startOf(file),
          "reading it failed (" + e + "). Check that it is a readable file.");
    }
  }

  private static PageProperties propertiesIn(Path xml, Surroundings surroundings) {
    try {
      return PageProperties.ofXml(copyOf(bytesOf(xml, surroundings)));
    } catch (XMLStreamException e) {
      Position position =
          e.getLocation() == null
              ? Position.startOf(xml)
              : new Position(
                  xml,
                  Math.max(1, e.getLocation().getLineNumber()),
                  Math.max(1, e.getLocation().getColumnNumber()));
      throw new Unreadable(position, "its properties are not well-formed XML. Repair the file.");
    }
  }

  private static List<Diagnostic> encodingWarnings(ByteBuffer bytes, Source read) {
    String text = read.text();
    if (text.startsWith("\uFEFF")) {
      return List.of(
          Diagnostic.warning(
              read.positionOf(0),
              "The file starts with a byte-order mark, so FitNesse misses the front matter or table"
                  + " row in its first line."
                  + FIX));
    }
    int bad = text.indexOf('\uFFFD');
    if (bad < 0 && text.indexOf('\0') < 0) {
      return List.of();
    }
    Charset actual = TextFiles.charsetOf(copyOf(bytes));
    if (actual.equals(StandardCharsets.UTF_8)) {
      return List.of();
    }
    return List.of(
        actual.name().startsWith("UTF-16")
            ? Diagnostic.warning(
                read.positionOf(0),
                "The file is UTF-16, but FitNesse reads UTF-8 and finds no table in it." + FIX)
            : Diagnostic.warning(
                read.positionOf(bad),
                "The file is not UTF-8 but probably Windows-1252, so FitNesse garbles this"
                    + " character and others like it."
                    + FIX));
  }
}
