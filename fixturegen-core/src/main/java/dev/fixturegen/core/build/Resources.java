package dev.fixturegen.core.build;

import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.SchemaSource;
import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.isolation.Isolation;
import dev.fixturegen.rows.internal.isolation.Migrations;
import java.util.ArrayList;
import java.util.List;

/** What each execution tells the runtime and later builds, beside the schema. */
final class Resources {
  private Resources() {}

  static List<GeneratedFile> of(GenerateRequest request, List<String> classes) {
    List<String> settings = new ArrayList<>();
    request.pomSettings().forEach((name, value) -> settings.add(property(name, value)));
    List<GeneratedFile> files = new ArrayList<>();
    add(request.executionId() + BuildOutput.CLASSES, classes, files);
    add(request.executionId() + BuildOutput.SETTINGS, settings, files);
    addMigrations(Settings.MAIN_DATABASE, request.settings(), request.schema(), request, files);
    for (String name : request.settings().databases()) {
      Settings own = request.settings().ofDatabase(name);
      addMigrations(name, own, request.schema().ofDatabase(name, own), request, files);
    }
    return files;
  }

  /** Only tests on a copy can need them, and then only if the original turns out to be empty. */
  private static void addMigrations(
      String database,
      Settings settings,
      SchemaRequest schema,
      GenerateRequest request,
      List<GeneratedFile> files) {
    if (Isolation.isOwn(settings)) {
      SchemaSource.migrations(schema)
          .ifPresent(
              migrations ->
                  files.add(
                      GeneratedFile.resource(
                          request.executionId() + "." + database + Migrations.FILE,
                          migrations.write())));
    }
  }

  private static void add(String name, List<String> lines, List<GeneratedFile> files) {
    if (!lines.isEmpty()) {
      files.add(GeneratedFile.resource(name, String.join("\n", lines) + "\n"));
    }
  }

  private static String property(String name, String value) {
    return (Settings.PREFIX + name).replaceAll("[\\\\ :=]", "\\\\$0")
        + "="
        + value.replace("\\", "\\\\").replace("\n", "\\n");
  }
}
