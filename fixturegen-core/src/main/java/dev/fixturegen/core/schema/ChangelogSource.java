package dev.fixturegen.core.schema;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.ddl.ScriptReader;
import dev.fixturegen.core.schema.ddl.ScriptReader.Input;
import dev.fixturegen.core.schema.ddl.ScriptSyntax;
import dev.fixturegen.core.schema.migration.Changelog;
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

/** A schema from Liquibase's changelogs, which the project's own Liquibase turns into SQL. */
record ChangelogSource(SchemaRequest request, ToolSettings settings, List<Changelog> changelogs)
    implements SchemaSource {

  @Override
  public String describe() {
    return changelogs.stream()
        .map(changelog -> "the changelog " + request.shorten(changelog.file()))
        .collect(joining(", "));
  }

  @Override
  public List<Path> files() {
    return changelogs.stream().flatMap(changelog -> changelog.parts().stream()).distinct().toList();
  }

  @Override
  public String fingerprint() {
    return Checksums.fingerprint(
        Arrays.asList(
            describe(),
            request.dialect(),
            request.hint(),
            selection(),
            request.schemas(),
            Changelog.liquibaseIn(request.driverClasspath())),
        parameters(),
        files());
  }

  @Override
  public Outcome<Schema> read() {
    Path first = changelogs.get(0).file();
    if (Changelog.liquibaseIn(request.driverClasspath()).isEmpty()) {
      return new Outcome<>(
          new Schema(Dialect.standard(), List.of(), List.of(), List.of()),
          List.of(
              Diagnostic.error(
                  Position.startOf(first),
                  "This is no SQL script. If it is a Liquibase changelog, add org.liquibase:liquibase-core to the project's dependencies.")));
    }
    Dialect dialect =
        Optional.ofNullable(request.dialect())
            .or(request::hint)
            .orElseGet(
                () ->
                    ScriptReader.dialectOf(
                        files().stream()
                            .filter(part -> part.toString().endsWith(".sql"))
                            .toList()));
    Map<String, String> given = selection();
    given.put("url", DatabasePart.of(ScriptSyntax.class, dialect).offlineUrl(request.clues()));
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<Input> inputs = new ArrayList<>();
    for (Changelog changelog : changelogs) {
      inputs.addAll(
          changelog
              .statements(request.baseDirectory(), request.driverClasspath(), given, parameters())
              .reportTo(diagnostics));
    }
    return ScriptSource.read(
        inputs,
        new ScriptReader.Options(dialect, Optional.empty(), Map.of(), request.schemas()),
        first,
        diagnostics);
  }

  @Override
  public Optional<Migrations> asMigrations() {
    Map<String, String> selection = selection();
    List<Migrations.LiquibaseRun> runs = new ArrayList<>();
    for (Changelog changelog : changelogs) {
      runs.add(
          new Migrations.LiquibaseRun(
              changelog.root().toString(),
              changelog
                  .root()
                  .relativize(changelog.file())
                  .toString()
                  .replace(File.separatorChar, '/'),
              selection.getOrDefault("contexts", ""),
              selection.getOrDefault("labels", ""),
              Migrations.withoutSecrets(parameters())));
    }
    return Optional.of(new Migrations(List.of(), Map.of(), runs));
  }

  private Map<String, String> selection() {
    return new TreeMap<>(
        Map.of(
            "contexts",
            String.join(",", settings.list("liquibase.contexts")),
            "labels",
            settings.get("liquibase.labelFilter", "liquibase.labels").orElse("")));
  }

  private Map<String, String> parameters() {
    Map<String, String> parameters = new TreeMap<>(settings.below("liquibase.parameter"));
    parameters.putAll(settings.below("liquibase.parameters"));
    parameters.putAll(request.placeholders());
    return parameters;
  }
}
