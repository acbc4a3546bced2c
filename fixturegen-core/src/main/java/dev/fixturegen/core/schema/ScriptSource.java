package dev.fixturegen.core.schema;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.ddl.ScriptClient;
import dev.fixturegen.core.schema.ddl.ScriptFiles;
import dev.fixturegen.core.schema.ddl.ScriptReader;
import dev.fixturegen.core.schema.ddl.ScriptReader.Input;
import dev.fixturegen.core.schema.migration.JavaMigrations;
import dev.fixturegen.core.schema.migration.ToolSettings;
import dev.fixturegen.rows.internal.isolation.Migrations;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A schema from SQL scripts, and from Flyway's migrations in Java among them.
 *
 * @param hint the database that the scripts are known to be for
 */
record ScriptSource(
    SchemaRequest request,
    ToolSettings settings,
    List<Path> locations,
    List<Path> scripts,
    Optional<Dialect> hint)
    implements SchemaSource {

  private static final List<String> FOR_FLYWAY =
      List.of(
          "table",
          "schemas",
          "defaultSchema",
          "encoding",
          "placeholderPrefix",
          "placeholderSuffix",
          "placeholderReplacement",
          "mixed",
          "target");

  /** The scripts in these files and folders, if there are any. */
  static Optional<SchemaSource> at(
      SchemaRequest request,
      ToolSettings settings,
      List<Path> locations,
      List<String> packages,
      Optional<Dialect> hint) {
    JavaMigrations java = new JavaMigrations(request.baseDirectory(), request.driverClasspath());
    List<Path> classes =
        packages.stream().flatMap(name -> java.in(name).stream()).distinct().toList();
    List<Path> scripts = ScriptFiles.in(locations);
    List<Path> all = classes.isEmpty() ? scripts : ScriptFiles.with(scripts, classes);
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ScriptSource(
                request, settings, locations.isEmpty() ? classes : locations, all, hint));
  }

  @Override
  public String describe() {
    String where = locations.stream().map(request::shorten).collect(joining(", "));
    return scripts.equals(locations)
        ? where
        : scripts.size() + (scripts.size() == 1 ? " script in " : " scripts in ") + where;
  }

  @Override
  public List<Path> files() {
    return ScriptReader.withIncludes(scripts, options().placeholders());
  }

  @Override
  public String fingerprint() {
    List<Path> files = new ArrayList<>(files());
    scripts.stream()
        .filter(JavaMigrations::isSource)
        .flatMap(source -> java().classFile(source).stream())
        .forEach(files::add);
    ScriptReader.Options options = options();
    return Checksums.fingerprint(
        Arrays.asList(options.dialect(), options.hint(), options.schemas(), options.marks()),
        options.placeholders(),
        files);
  }

  @Override
  public Outcome<Schema> read() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<Input> inputs = new ArrayList<>();
    for (Path script : scripts) {
      inputs.addAll(
          JavaMigrations.isSource(script)
              ? java().run(script).reportTo(diagnostics)
              : List.of(Input.of(script)));
    }
    return read(inputs, options(), scripts.get(0), diagnostics);
  }

  /** Reads the SQL, and says so at the file if it leaves no table. */
  static Outcome<Schema> read(
      List<Input> inputs, ScriptReader.Options options, Path file, List<Diagnostic> earlier) {
    List<Diagnostic> diagnostics = new ArrayList<>(earlier);
    Schema schema = ScriptReader.readAll(inputs, options).reportTo(diagnostics);
    if (schema.tables().isEmpty()
        && schema.routines().isEmpty()
        && diagnostics.stream().noneMatch(Diagnostic::isError)) {
      diagnostics.add(
          Diagnostic.warning(
              Position.startOf(file),
              "The schema that is read from here has no table. Name the scripts that create the tables in <schemaScripts>, or read the schema from the database."));
    }
    return new Outcome<>(schema, diagnostics);
  }

  @Override
  public Optional<Migrations> asMigrations() {
    ScriptReader.Options read = options();
    Map<String, String> placeholders = Migrations.withoutSecrets(read.placeholders());
    List<Path> sql = scripts.stream().filter(script -> !JavaMigrations.isSource(script)).toList();
    return Optional.of(
        new Migrations(
            ScriptClient.statements(
                sql,
                new ScriptReader.Options(
                    read.dialect(), hint, placeholders, read.schemas(), read.marks())),
            scripts.stream().anyMatch(ScriptFiles::isMigration)
                    && locations.stream().noneMatch(sql::contains)
                ? forFlyway(placeholders)
                : Map.of(),
            List.of()));
  }

  /** None of the settings that lead to a database. */
  private Map<String, String> forFlyway(Map<String, String> placeholders) {
    Map<String, String> all = new TreeMap<>();
    for (String name : FOR_FLYWAY) {
      settings.get("flyway." + name).ifPresent(value -> all.put("flyway." + name, value));
    }
    placeholders.forEach((name, value) -> all.put("flyway.placeholders." + name, value));
    all.put(
        "flyway.locations",
        locations.stream().map(this::forFlyway).distinct().collect(joining(",")));
    return all;
  }

  /** Only on the classpath does Flyway find migrations in Java too. */
  private String forFlyway(Path location) {
    Path folder = JavaMigrations.isSource(location) ? location.resolveSibling("") : location;
    String path = request.shorten(folder).replace(File.separatorChar, '/');
    String resource = path.replaceFirst("^src/(main|test)/(resources|java|kotlin)/", "");
    return resource.equals(path) ? "filesystem:" + folder : "classpath:" + resource;
  }

  private JavaMigrations java() {
    return new JavaMigrations(request.baseDirectory(), request.driverClasspath());
  }

  private ScriptReader.Options options() {
    Map<String, String> placeholders = new TreeMap<>(settings.below("flyway.placeholders"));
    placeholders.putAll(request.placeholders());
    List<String> usual = ScriptReader.Options.USUAL_MARKS;
    List<String> marks =
        List.of(
            settings.get("flyway.placeholderPrefix").orElse(usual.get(0)),
            settings.get("flyway.placeholderSuffix").orElse(usual.get(1)));
    return new ScriptReader.Options(
        request.dialect(), hint, placeholders, request.schemas(), marks);
  }
}
