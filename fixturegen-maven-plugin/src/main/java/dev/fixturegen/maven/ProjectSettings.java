package dev.fixturegen.maven;

import dev.fixturegen.rows.internal.Secrets;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.Server;
import org.jspecify.annotations.Nullable;

/**
 * The {@code fixturegen.*} settings of a Maven project, so that build and tests read cells alike.
 */
final class ProjectSettings {
  private static final Set<String> FOR_TESTS =
      Set.of(
          "cleanup",
          "lookupTables",
          "migrationRows",
          "isolation",
          "dateFormat",
          "numberFormat",
          "seed",
          "timeZone",
          "sample.url",
          "sample.user",
          "baseUrl",
          "browser",
          "clock",
          "hosts",
          "release",
          "reportDirectory",
          "smtp.port",
          "wait",
          "chrome.binary",
          "chrome.driver",
          "chrome.headless");

  private ProjectSettings() {}

  /** The command line, then the environment, the user's properties file, and last the pom. */
  static Settings of(MavenProject project, MavenSession session, Map<String, String> fromPom)
      throws IOException {
    Map<String, String> defaults = new HashMap<>(Settings.ours(project.getProperties()));
    fromPom.forEach(defaults::putIfAbsent);
    for (Resource folder : project.getTestResources()) {
      Path file =
          project.getBasedir().toPath().resolve(folder.getDirectory()).resolve(Settings.FILE);
      if (Files.isRegularFile(file)) {
        defaults.putAll(Settings.parse(TextFiles.read(file)));
      }
    }
    Map<String, String> overrides = new HashMap<>(Settings.ours(session.getSystemProperties()));
    overrides.putAll(Settings.ours(session.getUserProperties()));
    return Settings.of(overrides, defaults);
  }

  /** What the pom says that tests need. It is written under target, so it holds no password. */
  static SortedMap<String, String> forTests(
      MavenProject project,
      MavenSession session,
      @Nullable String url,
      @Nullable String user,
      @Nullable String serverId) {
    SortedMap<String, String> settings = new TreeMap<>(Settings.ours(project.getProperties()));
    settings
        .keySet()
        .removeIf(
            name ->
                !FOR_TESTS.contains(name)
                    && (!name.startsWith("database.") || name.endsWith("password")));
    settings.replaceAll((name, value) -> name.endsWith(".url") ? Secrets.removeFrom(value) : value);
    if (url != null) {
      settings.put("jdbc.url", Secrets.removeFrom(url));
      Optional.ofNullable(user)
          .or(
              () ->
                  Optional.ofNullable(serverId)
                      .map(session.getSettings()::getServer)
                      .map(Server::getUsername))
          .ifPresent(name -> settings.put("jdbc.user", name));
    }
    return settings;
  }
}
