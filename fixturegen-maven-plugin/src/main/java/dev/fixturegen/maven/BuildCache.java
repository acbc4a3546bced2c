package dev.fixturegen.maven;

import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.schema.SchemaSource;
import dev.fixturegen.rows.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.realm.ClassRealm;

/**
 * Maven's build cache extension skips a module whose sources it has seen, and a wiki is not among
 * them. No goal runs before it decides, so the only defence is to keep such a build from being
 * stored.
 */
record BuildCache(MavenProject project, MavenSession session, Log log) {
  private static final String EXTENSION = "maven-build-cache-extension";
  private static final String INPUT = "maven.build.cache.input";

  /** Lets the build be stored only if the cache would notice a change in all that it has read. */
  void guard(GenerateRequest request) throws IOException {
    Optional<String> blindSpot = isLoaded() ? blindSpot(request) : Optional.empty();
    if (blindSpot.isPresent()) {
      session.getUserProperties().setProperty("maven.build.cache.skipSave", "true");
      log.warn("From here on the build is kept out of the build cache, " + blindSpot.get());
    }
  }

  /** By its jar, since there are four ways to install an extension. */
  private static boolean isLoaded() {
    if (BuildCache.class.getClassLoader() instanceof ClassRealm own) {
      for (ClassRealm realm : own.getWorld().getRealms()) {
        if (Arrays.toString(realm.getURLs()).contains(EXTENSION)) {
          return true;
        }
      }
    }
    return false;
  }

  private Optional<String> blindSpot(GenerateRequest request) throws IOException {
    List<Path> inputs = new ArrayList<>();
    Stream.ofNullable(request.wikiDirectory()).forEach(inputs::add);
    inputs.add(request.specDirectory());
    inputs.removeIf(Files::notExists);
    if (inputs.isEmpty()) {
      return Optional.empty();
    } else if (request.shard().count() > 1) {
      return Optional.of("since it runs one shard only.");
    } else if (request.schema().login() != null) {
      return Optional.of("which cannot see the database.");
    } else if (!project
        .getProperties()
        .getProperty(INPUT + ".glob", configuration().contains("glob") ? "" : "*")
        .equals("*")) {
      return Optional.of("whose glob may hide pages. Set the property " + INPUT + ".glob to *.");
    }
    inputs.addAll(request.stylesheets());
    SchemaSource.locate(request.schema()).ifPresent(source -> inputs.addAll(source.files()));
    List<Path> watched = watched();
    return inputs.stream()
        .filter(input -> watched.stream().noneMatch(input.normalize()::startsWith))
        .findFirst()
        .map(
            input ->
                "which would miss a change in %s. Name it in a property of the pom, such as %s.pages."
                    .formatted(input, INPUT));
  }

  /** The extension does not descend from the module's folder or one above it. */
  private List<Path> watched() {
    Path base = project.getBasedir().toPath();
    Properties properties = project.getProperties();
    return Stream.concat(
            Stream.concat(project.getResources().stream(), project.getTestResources().stream())
                .map(Resource::getDirectory),
            properties.stringPropertyNames().stream()
                .filter(name -> name.startsWith(INPUT) && !name.endsWith(".glob"))
                .map(properties::getProperty))
        .map(folder -> base.resolve(folder).normalize())
        .filter(folder -> !base.startsWith(folder))
        .toList();
  }

  private String configuration() throws IOException {
    Path file =
        Path.of(
            System.getProperty("maven.multiModuleProjectDirectory", project.getBasedir().getPath()),
            ".mvn/maven-build-cache-config.xml");
    return Files.exists(file) ? TextFiles.read(file) : "";
  }
}
