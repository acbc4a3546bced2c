package dev.fixturegen.maven;

import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** What the pom tells Flyway and Liquibase, through its properties and their plugins. */
final class ToolConfiguration {
  private static final Map<String, String> PLUGINS =
      Map.of(
          "flyway",
          "org.flywaydb:flyway-maven-plugin",
          "liquibase",
          "org.liquibase:liquibase-maven-plugin");

  private ToolConfiguration() {}

  /** The settings by their names as properties, such as {@code flyway.locations}. */
  static Map<String, String> of(MavenProject project) {
    Map<String, String> settings = new TreeMap<>();
    PLUGINS.forEach(
        (tool, key) -> {
          Properties properties = project.getProperties();
          properties.stringPropertyNames().stream()
              .filter(name -> name.startsWith(tool + "."))
              .forEach(name -> settings.put(name, properties.getProperty(name)));
          Plugin plugin = project.getPlugin(key);
          if (plugin != null && plugin.getConfiguration() instanceof Xpp3Dom configuration) {
            add(tool, configuration, settings);
          }
        });
    settings.keySet().removeIf(name -> name.endsWith(".password"));
    return settings;
  }

  private static void add(String name, Xpp3Dom element, Map<String, String> settings) {
    for (Xpp3Dom child : element.getChildren()) {
      if (child.getChildCount() > 0) {
        add(name + "." + child.getName(), child, settings);
      } else if (child.getName().equals("location")) {
        settings.merge(
            name, Objects.toString(child.getValue(), ""), (first, next) -> first + "," + next);
      } else {
        settings.put(name + "." + child.getName(), Objects.toString(child.getValue(), ""));
      }
    }
  }
}
