package dev.fixturegen.core.schema.migration;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** YAML as Spring Boot reads it: each document is a set of properties with dotted names. */
final class YamlDocuments {
  /** Maven replaces these before the application sees them, and YAML admits none. */
  private static final Pattern FILTERED = Pattern.compile("(?<=\\s)@[\\w.-]+@|#[\\w.-]+#");

  private YamlDocuments() {}

  /** None where the file is no YAML, which the application will report. */
  static List<Map<String, String>> read(String text) {
    List<Map<String, String>> documents = new ArrayList<>();
    try {
      for (Node root :
          new Yaml().composeAll(new StringReader(FILTERED.matcher(text).replaceAll("filtered")))) {
        Map<String, String> properties = new TreeMap<>();
        flatten("", root, Collections.newSetFromMap(new IdentityHashMap<>()), properties);
        documents.add(properties);
      }
      return documents;
    } catch (YAMLException e) {
      return List.of();
    }
  }

  private static void flatten(
      String name, Node node, Set<Node> seen, Map<String, String> properties) {
    if (node instanceof ScalarNode scalar) {
      properties.put(name, scalar.getValue());
    } else if (node instanceof SequenceNode list && seen.add(node)) {
      for (int i = 0; i < list.getValue().size(); i++) {
        flatten(name + "[" + i + "]", list.getValue().get(i), seen, properties);
      }
    } else if (node instanceof MappingNode members && seen.add(node)) {
      for (NodeTuple member : members.getValue()) {
        if (member.getKeyNode() instanceof ScalarNode key) {
          flatten(
              (name.isEmpty() ? "" : name + ".") + key.getValue(),
              member.getValueNode(),
              seen,
              properties);
        }
      }
    }
  }
}
