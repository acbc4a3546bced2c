package dev.fixturegen.core.build;

import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.Settings;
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
    return files;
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
