package dev.fixturegen.core.schema;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.schema.ddl.ScriptSyntax;
import dev.fixturegen.core.schema.migration.Changelog;
import dev.fixturegen.core.schema.migration.ToolSettings;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the scripts or changelogs that make a project's schema. */
final class MigrationFinder {
  private static final String FLYWAY_FOLDER = "db/migration";
  private static final String VENDOR = "{vendor}";
  private static final List<String> USUAL_CHANGELOGS =
      List.of(
          "db/changelog/db.changelog-master.yaml",
          "db/changelog/db.changelog-master.yml",
          "db/changelog/db.changelog-master.xml",
          "db/changelog/db.changelog-master.json",
          "db/changelog/db.changelog-master.sql",
          "db/changeLog.xml",
          "config/liquibase/master.xml");

  private final SchemaRequest request;
  private final ToolSettings settings;

  MigrationFinder(SchemaRequest request) {
    this.request = request;
    this.settings = new ToolSettings(request.baseDirectory(), request.toolSettings());
  }

  /** Those that the user named. */
  Optional<SchemaSource> named() {
    List<Path> locations =
        request.scripts().stream().map(request.baseDirectory()::resolve).toList();
    if (locations.isEmpty()) {
      return Optional.empty();
    }
    if (locations.stream().anyMatch(this::isChangelog)
        && locations.stream().allMatch(Files::isRegularFile)) {
      return Optional.of(changelogs(locations));
    }
    Path resources = settings.roots().get(0);
    List<String> packages =
        locations.stream()
            .filter(folder -> folder.startsWith(resources))
            .map(folder -> resources.relativize(folder).toString())
            .toList();
    return Optional.of(
        ScriptSource.at(request, settings, locations, packages, request.hint())
            .orElseThrow(
                () ->
                    new BuildException(
                        "There is no .sql file in "
                            + locations
                            + ". Correct <schemaScripts>, which takes a Liquibase changelog by its file.")));
  }

  /**
   * Those in the places where they are looked for with no setting. Flyway's may narrow its own
   * place.
   */
  Optional<SchemaSource> conventional() {
    Path resources = settings.roots().get(0);
    Optional<SchemaSource> migrations =
        Files.exists(resources.resolve(FLYWAY_FOLDER))
            ? flyway().or(this::usualFolder)
            : Optional.empty();
    return migrations.or(
        () ->
            Optional.of(resources.resolve("schema.sql"))
                .filter(Files::exists)
                .flatMap(
                    script ->
                        ScriptSource.at(
                            request, settings, List.of(script), List.of(), request.hint())));
  }

  /** Those that the settings of Flyway, Liquibase or Spring Boot lead to. */
  Optional<SchemaSource> configured() {
    return flyway()
        .or(this::changelog)
        .or(() -> at(settings.list("sql.init.schemaLocations")))
        .or(() -> at(List.of(FLYWAY_FOLDER)));
  }

  private Optional<SchemaSource> flyway() {
    return at(settings.list("flyway.locations"));
  }

  /** A folder that holds one for each database is read as Spring Boot's {vendor} would read it. */
  private Optional<SchemaSource> usualFolder() {
    Path folder = settings.roots().get(0).resolve(FLYWAY_FOLDER);
    long vendors =
        Dialect.all().stream()
            .filter(dialect -> Files.isDirectory(folder.resolve(folderOf(dialect))))
            .count();
    return vendors > 1
        ? at(List.of(FLYWAY_FOLDER + "/" + VENDOR, FLYWAY_FOLDER + "/common"))
        : ScriptSource.at(
            request, settings, List.of(folder), List.of(FLYWAY_FOLDER), request.hint());
  }

  private Optional<SchemaSource> at(List<String> locations) {
    Optional<Dialect> vendor =
        locations.stream()
            .filter(location -> location.contains(VENDOR))
            .flatMap(location -> vendorOf(location).stream())
            .findFirst();
    List<String> own =
        locations.stream()
            .map(location -> location.replace(VENDOR, vendor.map(this::folderOf).orElse(VENDOR)))
            .toList();
    List<Path> found =
        own.stream().flatMap(location -> locate(location).stream()).distinct().toList();
    List<String> packages =
        own.stream()
            .filter(location -> !location.startsWith("file"))
            .map(location -> location.replaceFirst("^classpath:/*", ""))
            .toList();
    return ScriptSource.at(request, settings, found, packages, vendor.or(request::hint));
  }

  /**
   * The project's database if it has a folder, or else the first that has one, as with no evidence
   * in a script.
   */
  private Optional<Dialect> vendorOf(String location) {
    Stream<Dialect> likeliest =
        Stream.concat(
            Stream.concat(Stream.ofNullable(request.dialect()), request.hint().stream()),
            DatabasePart.all(ScriptSyntax.class).stream().map(ScriptSyntax::dialect));
    return likeliest
        .filter(dialect -> !locate(location.replace(VENDOR, folderOf(dialect))).isEmpty())
        .findFirst();
  }

  private String folderOf(Dialect dialect) {
    return DatabasePart.of(ScriptSyntax.class, dialect).vendorFolder(request.clues());
  }

  private Optional<SchemaSource> changelog() {
    if (Changelog.liquibaseIn(request.driverClasspath()).isEmpty()) {
      return Optional.empty();
    }
    Stream<String> given =
        settings.get("liquibase.changeLog", "liquibase.changeLogFile").stream()
            .flatMap(location -> Stream.of(location, "file:" + location));
    return Stream.concat(given, USUAL_CHANGELOGS.stream())
        .flatMap(location -> locate(location).stream())
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file -> changelogs(List.of(file)));
  }

  private SchemaSource changelogs(List<Path> files) {
    List<Path> roots =
        Stream.concat(settings.roots().stream(), request.driverClasspath().stream()).toList();
    return new ChangelogSource(
        request, settings, files.stream().map(file -> Changelog.at(file, roots)).toList());
  }

  /** With no Liquibase, its formatted SQL is still SQL. */
  private boolean isChangelog(Path file) {
    return Changelog.needsLiquibase(file)
        || (Changelog.liquibaseIn(request.driverClasspath()).isPresent()
            && Changelog.isFormattedSql(file));
  }

  private List<Path> locate(String location) {
    return settings.locate(location, request.driverClasspath());
  }
}
