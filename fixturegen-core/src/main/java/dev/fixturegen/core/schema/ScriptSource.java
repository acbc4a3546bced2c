package dev.fixturegen.core.schema;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.core.schema.ddl.ScriptFiles;
import dev.fixturegen.core.schema.ddl.ScriptReader;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** A schema from SQL scripts. */
record ScriptSource(SchemaRequest request, List<Path> locations, List<Path> scripts)
    implements SchemaSource {
  private static final List<String> CONVENTIONAL =
      List.of("src/main/resources/db/migration", "src/main/resources/schema.sql");

  static Optional<SchemaSource> named(SchemaRequest request) {
    if (request.scripts().isEmpty()) {
      return Optional.empty();
    }
    List<Path> locations =
        request.scripts().stream().map(request.baseDirectory()::resolve).toList();
    return Optional.of(
        at(request, locations)
            .orElseThrow(
                () ->
                    new BuildException(
                        "There is no .sql file in " + locations + ". Correct <schemaScripts>.")));
  }

  static Optional<SchemaSource> conventional(SchemaRequest request) {
    return CONVENTIONAL.stream()
        .map(request.baseDirectory()::resolve)
        .filter(Files::exists)
        .flatMap(location -> at(request, List.of(location)).stream())
        .findFirst();
  }

  private static Optional<SchemaSource> at(SchemaRequest request, List<Path> locations) {
    List<Path> scripts = ScriptFiles.in(locations);
    return scripts.isEmpty()
        ? Optional.empty()
        : Optional.of(new ScriptSource(request, locations, scripts));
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
    return ScriptReader.withIncludes(scripts, request.placeholders());
  }

  @Override
  public String fingerprint() {
    ScriptReader.Options options = options();
    return Digest.of(
        Arrays.asList(options.dialect(), options.hint(), options.placeholders(), options.schemas())
            .toString(),
        files());
  }

  @Override
  public Outcome<Schema> read() {
    return ScriptReader.read(scripts, options());
  }

  private ScriptReader.Options options() {
    return new ScriptReader.Options(
        request.dialect(), hint(), new TreeMap<>(request.placeholders()), request.schemas());
  }

  /** The database that the URL names, or else the only one for which the project has a driver. */
  private Optional<Dialect> hint() {
    JdbcLogin login = request.login();
    List<String> clues =
        login != null
            ? List.of(login.url())
            : request.driverClasspath().stream()
                .map(jar -> String.valueOf(jar.getFileName()))
                .toList();
    List<Dialect> dialects =
        Dialect.all().stream()
            .filter(dialect -> clues.stream().anyMatch(dialect::isNamedBy))
            .toList();
    return dialects.size() == 1 ? Optional.of(dialects.get(0)) : Optional.empty();
  }
}
