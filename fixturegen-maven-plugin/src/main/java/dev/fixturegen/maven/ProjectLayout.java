package dev.fixturegen.maven;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rows.internal.BuildOutput;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Where a project keeps things, for parameters whose default Maven cannot express. */
record ProjectLayout(MavenProject project) {
  private static final String PLUGIN = "dev.fixturegen:fixturegen-maven-plugin";

  /** The folder that was named, which must exist, or else a conventional one. */
  Optional<Path> wiki(@Nullable File named) {
    if (named == null) {
      return Stream.of("src/test/fitnesse/FitNesseRoot", "FitNesseRoot")
          .map(base()::resolve)
          .filter(Files::isDirectory)
          .findFirst();
    } else if (!named.isDirectory()) {
      throw new BuildException("The wikiDirectory " + named + " is not a folder.");
    }
    return Optional.of(named.toPath());
  }

  /** The package that was named, which must be valid, or else the group id made into one. */
  String packageName(@Nullable String named) {
    if (named == null) {
      return Arrays.stream(project.getGroupId().split("\\."))
          .map(part -> part.replace('-', '_'))
          .map(part -> SourceVersion.isName(part) ? part : "_" + part)
          .collect(joining("."));
    } else if (!SourceVersion.isName(named)) {
      throw new BuildException("The packageName '" + named + "' is not a Java package name.");
    }
    return named;
  }

  /** The source roots, those of other JVM languages too, without any that we generate into. */
  List<Path> handWrittenRoots(Path outputDirectory) {
    return Stream.of(
            project.getTestCompileSourceRoots(),
            project.getCompileSourceRoots(),
            List.of("src/test/groovy", "src/test/kotlin", "src/test/scala"))
        .flatMap(List::stream)
        .map(base()::resolve)
        .distinct()
        .filter(
            root ->
                !root.equals(outputDirectory) && !Files.exists(root.resolve(BuildOutput.FOLDER)))
        .toList();
  }

  /** The executions of the generate goal that the pom declares, by {@link #fileName}. */
  List<String> generateExecutions() {
    Plugin plugin = project.getPlugin(PLUGIN);
    return Stream.ofNullable(plugin)
        .flatMap(ours -> ours.getExecutions().stream())
        .filter(
            execution ->
                execution.getGoals().contains("generate") && !"none".equals(execution.getPhase()))
        .map(execution -> fileName(execution.getId()))
        .toList();
  }

  /** Where the project's pom names the plugin, or its start if only a parent does. */
  Position declaration() {
    Path pom = project.getFile().toPath();
    return Optional.ofNullable(project.getPlugin(PLUGIN))
        .map(plugin -> plugin.getLocation("artifactId"))
        .filter(at -> pom.toString().equals(at.getSource().getLocation()))
        .map(at -> new Position(pom, at.getLineNumber(), at.getColumnNumber()))
        .orElse(Position.startOf(pom));
  }

  /** An execution's id as a name that any file system takes. */
  static String fileName(@Nullable String executionId) {
    return Objects.toString(executionId, "default").replaceAll("[^\\w-]", "_");
  }

  private Path base() {
    return project.getBasedir().toPath();
  }
}
