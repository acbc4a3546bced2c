package dev.fixturegen.core.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fixturegen.db.internal.workbook.Label;
import dev.fixturegen.db.internal.workbook.OriginColumn;
import dev.fixturegen.db.internal.workbook.Spec;
import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.db.internal.workbook.Spec.Entry;
import dev.fixturegen.db.internal.workbook.Spec.Line;
import dev.fixturegen.rows.internal.change.Change.Verb;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes tests as XML, which the runtime and the user's stylesheets read. */
final class SpecXml {
  static final String SCHEMA_FILE = "test.xsd";

  private final StringBuilder xml =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  private int depth;

  private SpecXml() {}

  static String document(Spec test) {
    SpecXml writer = new SpecXml();
    writer.test(test);
    return writer.xml.toString();
  }

  static String document(List<Spec> suite) {
    SpecXml writer = new SpecXml();
    writer.parent("suite", () -> suite.forEach(writer::test), "version", Spec.VERSION);
    return writer.xml.toString();
  }

  /** The XML Schema of both documents. */
  static String schema() {
    try (InputStream in = requireNonNull(SpecXml.class.getResourceAsStream(SCHEMA_FILE))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether XML 1.0 admits the character at all. */
  static boolean canHold(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : c < 0xD800 || (c > 0xDFFF && c != 0xFFFE && c != 0xFFFF);
  }

  private void test(Spec test) {
    parent(
        "test",
        () -> {
          leaf("description", test.description());
          test.properties().forEach((name, value) -> leaf("property", value, "name", name));
          test.labels().forEach(this::label);
          section(test, "preconditions", "table", test.preconditions());
          section(test, "processing", "action", test.processing());
          section(test, "expected", "table", test.expected());
        },
        "version",
        Spec.VERSION,
        "id",
        test.id(),
        "workbook",
        test.workbook(),
        "sheet",
        test.sheet(),
        "feature",
        test.feature(),
        "scenario",
        test.scenario());
  }

  private void label(Label label) {
    OriginColumn home = label.home();
    leaf(
        "label",
        label.value(),
        "id",
        label.id(),
        "name",
        label.name(),
        "text",
        label.text(),
        "schema",
        home.table().schema(),
        "table",
        home.table().name(),
        "column",
        home.column(),
        "source",
        label.source().name().toLowerCase(Locale.ROOT));
  }

  private void section(Spec test, String section, String kind, List<Block> blocks) {
    parent(section, () -> blocks.forEach(block -> block(test, kind, block)));
  }

  private void block(Spec test, String kind, Block block) {
    parent(
        kind,
        () -> block.lines().forEach(line -> line(test, line)),
        "schema",
        block.name().schema(),
        "name",
        block.name().name(),
        "cell",
        block.cell());
  }

  private void line(Spec test, Line line) {
    Verb verb = line.verb();
    parent(
        "row",
        () -> line.entries().forEach(entry -> entry(test, entry)),
        "number",
        String.valueOf(line.number()),
        "verb",
        verb == null ? "" : verb.word());
  }

  private void entry(Spec test, Entry entry) {
    Optional<Label> label = test.labelOf(entry);
    leaf(
        "value",
        label.map(Label::value).orElse(entry.text()),
        "name",
        entry.target(),
        "heading",
        entry.heading(),
        "cell",
        entry.cell(),
        "label",
        label.map(Label::id).orElse(""),
        "text",
        label.isPresent() ? entry.text() : "");
  }

  private void parent(String name, Runnable children, String... attributes) {
    open(name, attributes).append('\n');
    depth++;
    children.run();
    depth--;
    xml.append("  ".repeat(depth)).append("</").append(name).append(">\n");
  }

  private void leaf(String name, String text, String... attributes) {
    open(name, attributes).append(escaped(text)).append("</").append(name).append(">\n");
  }

  /** Names and values come in turn, and an empty value leaves its attribute out. */
  private StringBuilder open(String name, String... attributes) {
    xml.append("  ".repeat(depth)).append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        xml.append(' ')
            .append(attributes[i])
            .append("=\"")
            .append(escaped(attributes[i + 1]))
            .append('"');
      }
    }
    return xml.append('>');
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append(c).append(';');
        default -> escaped.appendCodePoint(canHold(c) ? c : 0xFFFD);
      }
    }
    return escaped.toString();
  }
}
