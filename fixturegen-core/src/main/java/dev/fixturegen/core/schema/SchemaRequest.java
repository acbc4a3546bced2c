package dev.fixturegen.core.schema;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where to look for the schema.
 *
 * @param baseDirectory the project's folder, which holds the conventional script locations
 * @param scripts the files and folders that the user named, if any
 * @param dialect null to detect it
 * @param schemas the schemas to read, or none for all user schemas
 * @param driverClasspath the project's jars, whose drivers come before ours
 * @param toolSettings what the pom tells Flyway and Liquibase, such as {@code flyway.locations}
 */
public record SchemaRequest(
    Path baseDirectory,
    List<Path> scripts,
    Path snapshot,
    @Nullable JdbcLogin login,
    @Nullable Dialect dialect,
    Map<String, String> placeholders,
    List<String> schemas,
    List<Path> driverClasspath,
    Map<String, String> toolSettings) {

  /** For a project whose pom tells Flyway and Liquibase nothing. */
  public SchemaRequest(
      Path baseDirectory,
      List<Path> scripts,
      Path snapshot,
      @Nullable JdbcLogin login,
      @Nullable Dialect dialect,
      Map<String, String> placeholders,
      List<String> schemas,
      List<Path> driverClasspath) {
    this(
        baseDirectory,
        scripts,
        snapshot,
        login,
        dialect,
        placeholders,
        schemas,
        driverClasspath,
        Map.of());
  }

  /** The request for a database beside this main one, from that database's settings. */
  public SchemaRequest ofDatabase(String name, Settings own) {
    if (!name.matches("\\p{Alpha}\\w*")) {
      throw new BuildException(
          "'%s' cannot name a database. Use letters and digits.".formatted(name));
    }
    // The main schema lies in the conventional places, so this one must not look there.
    Path home = baseDirectory.resolve("src/test/fixturegen").resolve(name);
    return new SchemaRequest(
        home,
        list(own, "schemaScripts").stream().map(baseDirectory::resolve).toList(),
        own.get("schemaSnapshot").map(baseDirectory::resolve).orElse(home.resolve("schema.json")),
        own.get("jdbc.url")
            .map(
                url ->
                    new JdbcLogin(
                        url,
                        own.get("jdbc.user").orElse(null),
                        own.get("jdbc.password").orElse(null)))
            .orElse(null),
        own.get("dialect").map(SchemaRequest::dialectCalled).orElse(null),
        placeholders,
        list(own, "schemas"),
        driverClasspath);
  }

  /** What tells which database the project uses: its URL, or else the names of its jars. */
  List<String> clues() {
    return login != null
        ? List.of(login.url())
        : driverClasspath.stream().map(jar -> String.valueOf(jar.getFileName())).toList();
  }

  /** The database that the URL names, or else the only one for which the project has a driver. */
  Optional<Dialect> hint() {
    List<String> clues = clues();
    List<Dialect> dialects =
        Dialect.all().stream().filter(known -> clues.stream().anyMatch(known::isNamedBy)).toList();
    return dialects.size() == 1 ? Optional.of(dialects.get(0)) : Optional.empty();
  }

  /** A path as the log shows it. */
  String shorten(Path path) {
    return (path.startsWith(baseDirectory) ? baseDirectory.relativize(path) : path).toString();
  }

  private static Dialect dialectCalled(String name) {
    try {
      return Dialect.named(name);
    } catch (IllegalArgumentException e) {
      throw new BuildException(String.valueOf(e.getMessage()), e);
    }
  }

  private static List<String> list(Settings settings, String name) {
    return settings.get(name).map(all -> List.of(all.split("\\s*,\\s*"))).orElse(List.of());
  }
}
