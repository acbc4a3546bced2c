package dev.fixturegen.core.wiki;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What a page says of itself, in its front matter or its {@code properties.xml}.
 *
 * @param values each property by its name, such as {@code Test} or {@code Help}
 * @param links the target of each symbolic link by the link's name
 */
record PageProperties(Map<String, String> values, Map<String, String> links) {
  private static final String TEST = "Test";
  private static final String LINKS = "SymbolicLinks";
  private static final String FENCE = "---\n";
  private static final Pattern ENTRY = Pattern.compile("(\\s*+)([^\\s:]++)[\\s:]*+(.*)");
  private static final Pattern NAMELESS = Pattern.compile("\\n[\\x00-\\x09\\x0B-\\x20]*+:");
  private static final String ONLY_TEST = FENCE + TEST + "\n" + FENCE;
  private static final PageProperties PLAIN_TEST = new PageProperties(Map.of(TEST, ""), Map.of());
  private static final Set<String> YES = Set.of("", "y", "yes", "t", "true", "1");
  private static final Set<String> NO = Set.of("n", "no", "f", "false", "0");

  boolean isTest() {
    return values.containsKey(TEST);
  }

  /** Even {@code Prune: no} prunes. */
  boolean isPruned() {
    return values.containsKey("Prune");
  }

  String help() {
    return values.getOrDefault("Help", "").trim();
  }

  /** What holds for a page that says nothing. */
  static PageProperties byName(String name) {
    boolean suite =
        (name.startsWith("Suite") && !name.equals("SuiteSetUp") && !name.equals("SuiteTearDown"))
            || name.endsWith("Suite")
            || name.endsWith("Examples");
    boolean test =
        name.startsWith(TEST)
            || name.endsWith(TEST)
            || (name.startsWith("Example") && !name.startsWith("Examples"))
            || name.endsWith("Example");
    return test && !suite ? PLAIN_TEST : new PageProperties(Map.of(), Map.of());
  }

  /** The length of the text's front matter, or 0. */
  static int frontMatterLength(String text) {
    int closing = text.startsWith(FENCE) ? text.indexOf("\n" + FENCE, FENCE.length() - 1) : -1;
    boolean isSound =
        closing >= 0
            && (text.lastIndexOf(':', closing) < 0
                || !NAMELESS.matcher(text).region(0, closing).find());
    return isSound ? closing + 1 + FENCE.length() : 0;
  }

  PageProperties withFrontMatter(String frontMatter) {
    if (frontMatter.equals(ONLY_TEST)) {
      return PLAIN_TEST;
    }
    Map<String, String> all = new HashMap<>(values);
    Map<String, String> allLinks = new TreeMap<>();
    String section = "";
    for (String line : frontMatter.split("\n", -1)) {
      Matcher entry = line.isEmpty() || line.equals("---") ? null : ENTRY.matcher(line);
      if (entry == null || !entry.matches()) {
        continue;
      }
      String value = entry.group(3).trim();
      if (entry.group(1).isEmpty()) {
        section = entry.group(2);
        set(all, section, value);
      } else if (section.equals(LINKS)) {
        allLinks.put(entry.group(2), value);
      }
    }
    return new PageProperties(all, allLinks);
  }

  private static void set(Map<String, String> all, String name, String value) {
    String answer = value.toLowerCase(Locale.ROOT);
    if (!name.equals(TEST) || YES.contains(answer)) {
      all.put(name, value);
    } else if (NO.contains(answer)) {
      all.remove(name);
    }
  }

  /** An element counts whatever it holds, so {@code <Test>false</Test>} makes a test. */
  static PageProperties ofXml(byte[] xml) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
    Map<String, String> values = new HashMap<>();
    Map<String, String> links = new TreeMap<>();
    List<String> open = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open.add(reader.getLocalName());
        text.setLength(0);
      } else if (event == XMLStreamConstants.CHARACTERS) {
        text.append(reader.getText());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        String name = open.remove(open.size() - 1);
        if (open.size() == 1) {
          values.put(name, text.toString());
        } else if (open.size() == 2 && open.get(1).equals(LINKS)) {
          links.put(name, text.toString());
        }
      }
    }
    return new PageProperties(values, links);
  }
}
