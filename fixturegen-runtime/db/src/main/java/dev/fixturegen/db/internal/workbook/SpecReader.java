package dev.fixturegen.db.internal.workbook;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.db.internal.workbook.Spec.Entry;
import dev.fixturegen.db.internal.workbook.Spec.Line;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Reads a test from the XML that the build left on the test classpath. */
public final class SpecReader {
  private SpecReader() {}

  /** The test at this path from the build's folder. */
  public static Spec read(String path) {
    String resource = BuildOutput.FOLDER + "/" + path;
    try (InputStream in = BuildOutput.classLoader().getResourceAsStream(resource)) {
      if (in == null) {
        throw new FixtureException(
            "The test classpath has no " + resource + ". Run mvn test-compile.");
      }
      DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      Element test = parsers.newDocumentBuilder().parse(in).getDocumentElement();
      if (!test.getAttribute("version").equals(Spec.VERSION)) {
        throw new FixtureException(
            resource
                + " comes from another release. Give the plugin and fixturegen-db the same version.");
      }
      return spec(test);
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new FixtureException("Cannot read " + resource + ": " + e.getMessage(), e);
    }
  }

  private static Spec spec(Element test) {
    Map<String, String> properties = new LinkedHashMap<>();
    all(test, "property")
        .forEach(each -> properties.put(each.getAttribute("name"), each.getTextContent()));
    return new Spec(
        test.getAttribute("id"),
        test.getAttribute("workbook"),
        test.getAttribute("sheet"),
        test.getAttribute("feature"),
        test.getAttribute("scenario"),
        all(test, "description").map(Element::getTextContent).collect(joining()),
        properties,
        all(test, "label").map(SpecReader::label).toList(),
        blocks(test, "preconditions", "table"),
        blocks(test, "processing", "action"),
        blocks(test, "expected", "table"));
  }

  private static Label label(Element label) {
    return new Label(
        label.getAttribute("id"),
        label.getAttribute("name"),
        label.getAttribute("text"),
        new OriginColumn(
            new QualifiedName(label.getAttribute("schema"), label.getAttribute("table")),
            label.getAttribute("column")),
        Label.Source.valueOf(label.getAttribute("source").toUpperCase(Locale.ROOT)),
        label.getTextContent());
  }

  private static List<Block> blocks(Element test, String section, String kind) {
    return all(test, section)
        .flatMap(each -> all(each, kind))
        .map(
            block ->
                new Block(
                    new QualifiedName(block.getAttribute("schema"), block.getAttribute("name")),
                    block.getAttribute("cell"),
                    all(block, "row").map(SpecReader::line).toList()))
        .toList();
  }

  private static Line line(Element row) {
    return new Line(
        Integer.parseInt(row.getAttribute("number")),
        row.hasAttribute("verb") ? Verb.named(row.getAttribute("verb")) : null,
        all(row, "value").map(SpecReader::entry).toList());
  }

  private static Entry entry(Element value) {
    boolean isLabel = value.hasAttribute("label");
    return new Entry(
        value.getAttribute("name"),
        value.getAttribute("heading"),
        value.getAttribute("cell"),
        isLabel ? value.getAttribute("text") : value.getTextContent(),
        isLabel ? value.getAttribute("label") : null);
  }

  private static Stream<Element> all(Element parent, String name) {
    org.w3c.dom.NodeList found = parent.getElementsByTagName(name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
  }
}
