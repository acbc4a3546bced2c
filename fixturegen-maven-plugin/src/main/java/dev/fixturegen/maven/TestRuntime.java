package dev.fixturegen.maven;

import dev.fixturegen.core.diagnostic.BuildException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/**
 * The JDK, libraries and properties that Surefire would give the tests, for goals that run them
 * otherwise.
 */
record TestRuntime(
    MavenProject project,
    MavenSession session,
    ToolchainManager toolchains,
    RepositorySystem repositories) {
  private static final String LAUNCHER = "junit-platform-launcher";

  /** Surefire's own choice, or else the build's toolchain, or else the JDK that runs Maven. */
  Path java() {
    Optional<String> named =
        surefire("jvm")
            .map(Xpp3Dom::getValue)
            .or(() -> Optional.ofNullable(properties().get("jvm")));
    return named
        .or(() -> toolchain().map(jdk -> jdk.findTool("java")))
        .map(project.getBasedir().toPath()::resolve)
        .orElse(Path.of(System.getProperty("java.home"), "bin", "java"));
  }

  Map<String, String> properties() {
    Map<String, String> properties = entriesOf("systemPropertyVariables");
    session
        .getUserProperties()
        .forEach((name, value) -> properties.put(name.toString(), value.toString()));
    properties.put("basedir", project.getBasedir().getPath());
    return properties;
  }

  Map<String, String> environment() {
    return entriesOf("environmentVariables");
  }

  /** JUnit's launcher, for a project that has an engine and leaves the launcher to Surefire. */
  Optional<Path> missingLauncher() throws ArtifactResolutionException {
    Optional<Artifact> engine = dependency("junit-platform-engine");
    if (engine.isEmpty() || dependency(LAUNCHER).isPresent()) {
      return Optional.empty();
    }
    ArtifactRequest launcher =
        new ArtifactRequest(
            new DefaultArtifact(
                engine.get().getGroupId(), LAUNCHER, "jar", engine.get().getVersion()),
            project.getRemoteProjectRepositories(),
            null);
    return Optional.of(
        repositories
            .resolveArtifact(session.getRepositorySession(), launcher)
            .getArtifact()
            .getFile()
            .toPath());
  }

  Optional<Artifact> dependency(String artifactId) {
    return project.getArtifacts().stream()
        .filter(artifact -> artifact.getArtifactId().equals(artifactId))
        .findFirst();
  }

  private Optional<Toolchain> toolchain() {
    Map<String, String> wanted = entriesOf("jdkToolchain");
    if (wanted.isEmpty()) {
      return Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", session));
    }
    return Optional.of(
        toolchains.getToolchains(session, "jdk", wanted).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new BuildException(
                        "toolchains.xml has no JDK for Surefire's jdkToolchain " + wanted + ".")));
  }

  private Map<String, String> entriesOf(String parameter) {
    Map<String, String> values = new TreeMap<>();
    surefire(parameter).stream()
        .flatMap(given -> Stream.of(given.getChildren()))
        .forEach(entry -> values.put(entry.getName(), Objects.toString(entry.getValue(), "")));
    return values;
  }

  private Optional<Xpp3Dom> surefire(String parameter) {
    Plugin surefire = project.getPlugin(TestPlugins.SUREFIRE);
    return surefire != null && surefire.getConfiguration() instanceof Xpp3Dom configuration
        ? Optional.ofNullable(configuration.getChild(parameter))
        : Optional.empty();
  }
}
