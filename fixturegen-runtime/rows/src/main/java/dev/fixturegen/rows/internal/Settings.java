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
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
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

  /** The name of the database that pages start on. */
  public static final String MAIN_DATABASE = "default";

  private static final String DATABASES = "database.";

  private static final List<String> OF_EVERY_DATABASE =
      List.of("cleanup", "dateFormat", "numberFormat", "timeZone", "seed");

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

    return Stream.of(overrides.get(name), environment.get(variable(name)), defaults.get(name))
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

  /**
   * The names of the databases beside the main one: all that a property {@code database.<name>.*}
   * has.
   */
  public SortedSet<String> databases() {
    return withPrefix(DATABASES).keySet().stream()
        .map(name -> name.split("\\.", 2)[0])
        .filter(name -> !name.equals(MAIN_DATABASE))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The database that a tester means by this name, in any case. */
  public String databaseCalled(String written) {
    List<String> all = Stream.concat(Stream.of(MAIN_DATABASE), databases().stream()).toList();
    return all.stream()
        .filter(written.strip()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new FixtureException(
                    "There is no database '%1$s', only %2$s. Set fixturegen.database.%1$s.jdbc.url or .schemaScripts in %3$s."
                        .formatted(written, String.join(", ", all), FILE)));
  }

  /** What leads the names of a database's properties. */
  public static String prefixOf(String database) {
    return database.equals(MAIN_DATABASE) ? PREFIX : PREFIX + DATABASES + database + ".";
  }

  /** The settings of a named database: its own, and then the general ones that suit any. */
  public Settings ofDatabase(String database) {
    String prefix = DATABASES + database + ".";
    Map<String, String> lowest = new HashMap<>();
    OF_EVERY_DATABASE.forEach(name -> get(name).ifPresent(value -> lowest.put(name, value)));
    lowest.putAll(renamed(defaults, prefix, ""));
    return new Settings(
        renamed(overrides, prefix, ""),
        renamed(environment, variable(prefix), variable("")),
        lowest);
  }

  private static Map<String, String> renamed(Map<String, String> all, String from, String to) {
    return all.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(from))
        .collect(
            Collectors.toMap(
                entry -> to + entry.getKey().substring(from.length()), Map.Entry::getValue));
  }

  private static String variable(String name) {
    return WORD_BREAK.matcher(PREFIX + name).replaceAll("_").toUpperCase(Locale.ROOT);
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
