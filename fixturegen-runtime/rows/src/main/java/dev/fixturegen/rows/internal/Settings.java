package dev.fixturegen.rows.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The {@code fixturegen.*} settings at test time. A system property wins over an environment
 * variable, that over {@code fixturegen.properties}, and that over what the pom gave the plugin.
 * Names are given here without their prefix.
 */
public final class Settings {
  /** The user's file, at the root of the test classpath. */
  public static final String FILE = "fixturegen.properties";

  /** What leads the name of every property. */
  public static final String PREFIX = "fixturegen.";

  private static final Pattern WORD_BREAK = Pattern.compile("\\.|(?<=[a-z])(?=[A-Z])");
  private static final Map<String, String> WITHDRAWN = new ConcurrentHashMap<>();

  private final Map<String, String> overrides;
  private final Map<String, String> environment;
  private final Map<String, String> defaults;

  private Settings(
      Map<String, String> overrides,
      Map<String, String> environment,
      Map<String, String> defaults) {
    this.overrides = overrides;
    this.environment = environment;
    this.defaults = defaults;
  }

  /** The settings as they stand now. */
  public static Settings load() {
    Map<String, String> overrides = new HashMap<>(WITHDRAWN);
    overrides.putAll(ours(System.getProperties()));
    Map<String, String> defaults = new HashMap<>();
    BuildOutput.read(BuildOutput.SETTINGS)
        .forEach(text -> parse(text).forEach(defaults::putIfAbsent));
    defaults.putAll(parse(userFile()));
    return new Settings(overrides, System.getenv(), defaults);
  }

  /** The settings as tests will see them, for the build. */
  public static Settings of(Map<String, String> overrides, Map<String, String> defaults) {
    return new Settings(Map.copyOf(overrides), System.getenv(), Map.copyOf(defaults));
  }

  /** Exactly these settings. */
  public static Settings of(Map<String, String> values) {
    return new Settings(Map.copyOf(values), Map.of(), Map.of());
  }

  /** The settings in the text of a properties file. */
  public static Map<String, String> parse(String text) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      throw new FixtureException(FILE + " cannot be read: " + e.getMessage(), e);
    }
    return ours(properties);
  }

  /**
   * Takes passwords out of the system properties, all of which Surefire copies into its reports.
   * They still apply.
   */
  public static void withdrawPasswords() {
    ours(System.getProperties())
        .forEach(
            (name, value) -> {
              String shown = name.endsWith("password") ? "" : Secrets.removeFrom(value);
              if ((name.endsWith("password") || name.endsWith("url")) && !shown.equals(value)) {
                WITHDRAWN.put(name, value);
                System.clearProperty(PREFIX + name);
              }
            });
  }

  /** The setting, unless it is absent or blank. */
  public Optional<String> get(String name) {
    String variable = WORD_BREAK.matcher(PREFIX + name).replaceAll("_").toUpperCase(Locale.ROOT);
    return Stream.of(overrides.get(name), environment.get(variable), defaults.get(name))
        .filter(value -> value != null && !value.isBlank())
        .findFirst()
        .map(value -> name.endsWith("password") ? value : value.strip());
  }

  /** The properties whose names start with the prefix, by the rest of their names. */
  public SortedMap<String, String> withPrefix(String prefix) {
    SortedMap<String, String> found = new TreeMap<>();
    for (Map<String, String> source : List.of(defaults, overrides)) {
      source.forEach(
          (name, value) -> {
            if (name.startsWith(prefix)) {
              found.put(name.substring(prefix.length()), value);
            }
          });
    }
    return found;
  }

  /** Those of the properties that are our settings. */
  public static Map<String, String> ours(Properties properties) {
    return properties.stringPropertyNames().stream()
        .filter(name -> name.startsWith(PREFIX))
        .collect(
            Collectors.toMap(name -> name.substring(PREFIX.length()), properties::getProperty));
  }

  private static String userFile() {
    try (InputStream in = BuildOutput.classLoader().getResourceAsStream(FILE)) {
      return in == null ? "" : TextFiles.decode(in.readAllBytes());
    } catch (IOException e) {
      throw new FixtureException(FILE + " cannot be read: " + e.getMessage(), e);
    }
  }

  /** A setting that is a whole number of seconds. */
  public int seconds(String name, int usual) {
    String value = get(name).orElse(String.valueOf(usual));
    if (!value.matches("[1-9]\\d{0,5}")) {
      throw new FixtureException(
          "%s%s is '%s'. Set it to a number of seconds, such as %d."
              .formatted(PREFIX, name, value, usual));
    }
    return Integer.parseInt(value);
  }
}
