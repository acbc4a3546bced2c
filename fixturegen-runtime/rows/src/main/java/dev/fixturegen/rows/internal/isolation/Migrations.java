package dev.fixturegen.rows.internal.isolation;

import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.json.Json;
import dev.fixturegen.rows.internal.json.JsonObject;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The project's migrations, as the build hands them to tests that may have to fill an empty copy.
 *
 * @param statements of its scripts, for where no tool runs them
 * @param flyway Flyway's settings, if the scripts are its migrations
 */
public record Migrations(
    List<ScriptLine> statements, Map<String, String> flyway, List<LiquibaseRun> changelogs) {
  /** Ends the name of their file, after a point and the database's name. */
  public static final String FILE = ".migrations.json";

  private static final Pattern SECRET =
      Pattern.compile("\\{\\{fixturegen\\.(placeholders\\.[^}]+)}}");

  /** A statement, and the file and line where it begins. */
  public record ScriptLine(String place, String sql) {}

  /** A changelog, by its path below the root, and what selects and fills in its change sets. */
  public record LiquibaseRun(
      String root,
      String changelog,
      String contexts,
      String labels,
      Map<String, String> parameters) {}

  /**
   * The placeholders as the file may hold them: one that seems secret only says where its value is.
   */
  public static Map<String, String> withoutSecrets(Map<String, String> placeholders) {
    Map<String, String> safe = new TreeMap<>(placeholders);
    safe.replaceAll(
        (name, value) ->
            name.matches("(?i).*(password|pwd|secret|token).*")
                ? "{{fixturegen.placeholders." + name + "}}"
                : value);
    return safe;
  }

  /** Those that the build left for the database of this name. */
  public static List<Migrations> of(String database, Settings settings) {
    return BuildOutput.read("." + database + FILE).stream()
        .distinct()
        .map(json -> read(json, settings))
        .toList();
  }

  public static Migrations read(String json, Settings settings) {
    JsonObject all =
        JsonObject.read(
            SECRET
                .matcher(json)
                .replaceAll(mark -> Matcher.quoteReplacement(secret(mark.group(1), settings))));
    return new Migrations(
        all.objects("statements", one -> new ScriptLine(one.text("place"), one.text("sql"))),
        pairs(all, "flyway"),
        all.objects(
            "changelogs",
            one ->
                new LiquibaseRun(
                    one.text("root"),
                    one.text("changelog"),
                    one.text("contexts"),
                    one.text("labels"),
                    pairs(one, "parameters"))));
  }

  public String write() {
    return Json.write(
        new TreeMap<>(
            Map.of(
                "statements",
                    statements.stream()
                        .map(one -> new TreeMap<>(Map.of("place", one.place, "sql", one.sql)))
                        .toList(),
                "flyway", pairs(flyway),
                "changelogs",
                    changelogs.stream()
                        .map(
                            one ->
                                new TreeMap<>(
                                    Map.of(
                                        "root",
                                        one.root,
                                        "changelog",
                                        one.changelog,
                                        "contexts",
                                        one.contexts,
                                        "labels",
                                        one.labels,
                                        "parameters",
                                        pairs(one.parameters))))
                        .toList())));
  }

  /**
   * The project's own tool runs them where it can, so that an application which starts it again
   * finds nothing left to do. It cannot keep a script from naming another database.
   */
  void applyTo(DatabaseCopy copy, Dialect dialect) throws SQLException {
    List<ScriptLine> confined = new Confinement(copy, dialect).of(statements);
    if (!flyway.isEmpty() && confined.equals(statements) && has("org.flywaydb.core.Flyway")) {
      Map<String, String> settings = new HashMap<>(flyway);
      if (Confinement.schemasAreDatabases(dialect)) {
        settings.keySet().removeAll(List.of("flyway.schemas", "flyway.defaultSchema"));
      }
      FlywayMigrations.apply(settings, copy.login());
      return;
    }
    try (PlainConnection session = new PlainConnection(copy.login())) {
      for (LiquibaseRun changelog : changelogs) {
        LiquibaseMigrations.apply(changelog, copy.login());
      }
      for (ScriptLine statement : confined) {
        try {
          copy.runFromScript(statement.sql, session);
        } catch (SQLException e) {
          throw new SQLException(statement.place + " " + ServerMessages.plain(e), e);
        }
      }
    }
  }

  /** As it stands inside a JSON string. */
  private static String secret(String setting, Settings settings) {
    String quoted =
        Json.quote(
            settings
                .get(setting)
                .orElseThrow(
                    () ->
                        new FixtureException(
                            "The migrations need a secret, which the build does not pass on. Set fixturegen."
                                + setting
                                + " for the tests.")));
    return quoted.substring(1, quoted.length() - 1);
  }

  private static boolean has(String className) {
    return Migrations.class.getClassLoader().getResource(className.replace('.', '/') + ".class")
        != null;
  }

  private static List<Map<String, String>> pairs(Map<String, String> settings) {
    return new TreeMap<>(settings)
        .entrySet().stream()
            .<Map<String, String>>map(
                pair -> new TreeMap<>(Map.of("name", pair.getKey(), "value", pair.getValue())))
            .toList();
  }

  private static Map<String, String> pairs(JsonObject json, String key) {
    return json.objects(key, pair -> Map.entry(pair.text("name"), pair.text("value"))).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
