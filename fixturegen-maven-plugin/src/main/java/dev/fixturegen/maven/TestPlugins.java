package dev.fixturegen.maven;

import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.db.internal.suite.Forks;
import dev.fixturegen.db.internal.suite.OldFitNesse;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Surefire and Failsafe, which will run what the build generates. */
record TestPlugins(MavenProject project, Log log) {
  static final String SUREFIRE = "org.apache.maven.plugins:maven-surefire-plugin";
  static final String FAILSAFE = "org.apache.maven.plugins:maven-failsafe-plugin";

  private static final Pattern BEFORE_JUPITER = Pattern.compile("2\\.(?:1?\\d|2[01])(?:\\..*)?");
  private static final String MORE_CLASSPATH = "maven.test.additionalClasspath";

  /** More forks than cores pay only where pages wait. Each would optimise the same code again. */
  private static final String FRUGAL_JVM = "-XX:TieredStopAtLevel=1";

  /** Sets the properties that they read, and warns of whatever would keep pages from running. */
  void prepareFor(GenerateRequest request) {
    if (request.wikiDirectory() != null) {
      for (Artifact artifact : project.getArtifacts()) {
        if (artifact.getGroupId().equals("org.fitnesse")
            && artifact.getArtifactId().equals("fitnesse")) {
          OldFitNesse.complaint(artifact.getVersion()).ifPresent(log::warn);
          lendJson();
        }
      }
    }
    boolean forFailsafe = request.testClasses().forFailsafe();
    Plugin runner = project.getPlugin(forFailsafe ? FAILSAFE : SUREFIRE);
    if (forFailsafe && (runner == null || runner.getExecutions().isEmpty())) {
      log.warn(
          "The generated tests are named for Failsafe, which this build does not run. Give maven-failsafe-plugin an execution with the goals integration-test and verify.");
    }
    if (request.suites().isEmpty()) {
      return;
    }
    // Maven 3.8 binds a Surefire that would run no page and still pass.
    if (!forFailsafe
        && runner != null
        && BEFORE_JUPITER.matcher(String.valueOf(runner.getVersion())).matches()) {
      log.warn(
          "Surefire "
              + runner.getVersion()
              + " does not run JUnit Jupiter tests, so it will skip the suites. Give maven-surefire-plugin a version from 3.0.0 on.");
    }
    if (request.forks() > 1) {
      fork(request, runner);
    }
  }

  private void fork(GenerateRequest request, @Nullable Plugin runner) {
    Optional<String> refusal = Forks.refusal(request.settings());
    if (request.testClasses().baseClass() == null && refusal.isPresent()) {
      throw new BuildException(refusal.get());
    } else if (runner != null
        && runner.getConfiguration() instanceof Xpp3Dom given
        && given.getChild("forkCount") != null) {
      log.warn("The forkCount of " + runner.getArtifactId() + " wins over fixturegen.forks.");
    }
    project.getProperties().setProperty("forkCount", String.valueOf(request.forks()));
    if (request.forks() > Runtime.getRuntime().availableProcessors()) {
      // The project's own options come last, and so win.
      project
          .getProperties()
          .merge(
              "argLine",
              FRUGAL_JVM,
              (own, ours) -> own.toString().contains(FRUGAL_JVM) ? own : ours + " " + own);
    }
  }

  /**
   * FitNesse reads SLIM_DT_SETTER with org.json, which fixturegen-db leaves out so as to displace
   * no other. A project with none at all gets the plugin's, at the end of the classpath.
   */
  private void lendJson() {
    boolean hasOwn =
        project.getArtifacts().stream()
            .anyMatch(
                artifact ->
                    artifact.getGroupId().equals("org.json")
                        || artifact.getArtifactId().equals("android-json"));
    URL ours = TestPlugins.class.getResource("/org/json/JSONObject.class");
    if (!hasOwn && ours != null) {
      String jar = Path.of(URI.create(ours.getPath().replaceFirst("!/.*", ""))).toString();
      project
          .getProperties()
          .merge(
              MORE_CLASSPATH,
              jar,
              (given, added) -> given.toString().contains(jar) ? given : given + "," + added);
    }
  }
}
