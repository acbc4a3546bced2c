package dev.fixturegen.core.schema.migration;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.rows.internal.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a project tells Flyway and Liquibase: in its pom, in their own files, and in those of Spring
 * Boot or Quarkus. Names are compared without case, hyphens and the framework's prefix.
 */
public final class ToolSettings {
  /** The later of these win. */
  private static final List<String> RESOURCES = List.of("src/main/resources", "src/test/resources");

  private static final List<String> NAMES =
      List.of("application", "config/application", "application-test", "config/application-test");
  private static final Pattern TOOL = Pattern.compile("(?i)flyway|liquibase|schema-?locations");
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([\\w.-]+)(?::([^}]*))?}");
  private static final int MAX_ITEMS = 20;

  private final Path base;
  private final Map<String, String> values = new TreeMap<>();

  /** The settings of the project in this folder, whose pom gives these. */
  public ToolSettings(Path base, Map<String, String> fromPom) {
    this.base = base;
    values.putAll(fromPom);
    properties(base.resolve("flyway.conf"), "");
    for (String folder : List.of("", RESOURCES.get(0))) {
      properties(base.resolve(folder).resolve("liquibase.properties"), "liquibase.");
    }
    for (String name : NAMES) {
      for (String folder : RESOURCES) {
        yaml(base.resolve(folder).resolve(name + ".yaml"));
        yaml(base.resolve(folder).resolve(name + ".yml"));
        properties(base.resolve(folder).resolve(name + ".properties"), "");
      }
    }
  }

  /** The first of these that is set, with the references in it resolved where they can be. */
  public Optional<String> get(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                values.entrySet().stream()
                    .filter(value -> key(value.getKey()).equals(key(name)))
                    .map(Map.Entry::getValue)
                    .reduce((first, last) -> last)
                    .stream())
        .findFirst()
        .map(this::resolved);
  }

  /** The items of a list, given with commas or one by one. */
  public List<String> list(String name) {
    Stream<String> items =
        get(name)
            .map(list -> Stream.of(list.split(",", -1)))
            .orElseGet(
                () ->
                    IntStream.range(0, MAX_ITEMS)
                        .mapToObj(i -> get(name + "[" + i + "]"))
                        .flatMap(Optional::stream));
    return items.map(String::strip).filter(item -> !item.isEmpty()).toList();
  }

  /** The settings below a name, by the rest of theirs as it is spelled. */
  public Map<String, String> below(String name) {
    Map<String, String> found = new TreeMap<>();
    values.forEach(
        (key, value) -> {
          String own = key.replaceFirst("^(spring|quarkus)\\.", "");
          if (own.startsWith(name + ".")) {
            found.put(own.substring(name.length() + 1), resolved(value));
          }
        });
    return found;
  }

  /** The files or folders that a location such as {@code classpath:db/migration} names. */
  public List<Path> locate(String location, List<Path> classpath) {
    String path = location.replaceFirst("^(optional:)?(classpath\\*?:/*|filesystem:|file:)", "");
    Stream<Path> roots =
        location.matches("(optional:)?file(system)?:.*")
            ? Stream.of(base)
            : Stream.concat(
                roots().stream(), classpath.stream().filter(entry -> !entry.startsWith(base)));
    return roots
        .map(
            root ->
                new File(path).isAbsolute() && root.equals(base)
                    ? new File(path)
                    : new File(root.toFile(), path))
        .filter(File::exists)
        .map(file -> file.toPath().normalize())
        .distinct()
        .toList();
  }

  /** The project's folders of resources. */
  public List<Path> roots() {
    return RESOURCES.stream().map(base::resolve).toList();
  }

  private String resolved(String value) {
    return REFERENCE
        .matcher(value)
        .replaceAll(
            reference ->
                Matcher.quoteReplacement(
                    reference.group(1).matches("(project\\.)?basedir")
                        ? base.toString()
                        : values.getOrDefault(
                            reference.group(1),
                            Objects.requireNonNullElse(reference.group(2), reference.group()))));
  }

  private static String key(String name) {
    return name.replaceFirst("^(spring|quarkus)\\.", "").replace("-", "").toLowerCase(Locale.ROOT);
  }

  private void properties(Path file, String prefix) {
    for (String document : text(file).split("(?m)^[#!]---\\h*$", -1)) {
      Properties properties = new Properties();
      try {
        properties.load(new StringReader(document));
      } catch (IOException | IllegalArgumentException e) {
        throw new BuildException("Cannot read " + file + ": " + e.getMessage(), e);
      }
      Map<String, String> read = new TreeMap<>();
      properties
          .stringPropertyNames()
          .forEach(
              name ->
                  read.put(
                      name.startsWith(prefix) ? name : prefix + name,
                      properties.getProperty(name).strip()));
      take(read);
    }
  }

  /** Loading the parser takes long, so a file that says nothing to the tools is left alone. */
  private void yaml(Path file) {
    String text = text(file);
    if (TOOL.matcher(text).find()) {
      YamlDocuments.read(text).forEach(this::take);
    }
  }

  /** A document for a profile counts only if that is the tests'. */
  private void take(Map<String, String> document) {
    String profile =
        document.getOrDefault(
            "spring.config.activate.on-profile", document.getOrDefault("spring.profiles", "test"));
    if (profile.matches("(.*[ ,])?test([ ,].*)?")) {
      Set<String> keys =
          document.keySet().stream().map(ToolSettings::key).collect(Collectors.toSet());
      values.keySet().removeIf(earlier -> keys.contains(key(earlier)));
      values.putAll(document);
    }
  }

  private static String text(Path file) {
    try {
      return Files.isRegularFile(file) ? TextFiles.decodeScript(Files.readAllBytes(file)) : "";
    } catch (IOException e) {
      throw new BuildException("Cannot read " + file + ": " + e, e);
    }
  }
}
