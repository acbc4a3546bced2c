package dev.fixturegen.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** A JVM on Maven's console, with the folder and the properties that Surefire gives to tests. */
record TestProcess(MavenProject project, MavenSession session) {
  /** Runs a program to its end, and gives its exit code. */
  int run(List<String> classpath, String mainClass, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    properties().forEach((name, value) -> command.add("-D" + name + "=" + value));
    command.add(mainClass);
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(project.getBasedir()).inheritIO();
    builder.environment().putAll(surefire("environmentVariables"));
    // A test classpath can be too long for a Windows command line.
    builder.environment().put("CLASSPATH", String.join(File.pathSeparator, classpath));
    return await(builder.start());
  }

  /** However Maven ends, the program gets to clean up first. */
  private static int await(Process process) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  process.destroy();
                  process.onExit().join();
                }));
    return process.onExit().join().exitValue();
  }

  private Map<String, String> properties() {
    Map<String, String> properties = new TreeMap<>(surefire("systemPropertyVariables"));
    session
        .getUserProperties()
        .forEach((name, value) -> properties.put(name.toString(), value.toString()));
    properties.put("basedir", project.getBasedir().getPath());
    return properties;
  }

  private Map<String, String> surefire(String parameter) {
    Plugin surefire = project.getPlugin("org.apache.maven.plugins:maven-surefire-plugin");
    Map<String, String> values = new TreeMap<>();
    if (surefire != null
        && surefire.getConfiguration() instanceof Xpp3Dom configuration
        && configuration.getChild(parameter) != null) {
      for (Xpp3Dom entry : configuration.getChild(parameter).getChildren()) {
        values.put(entry.getName(), Objects.toString(entry.getValue(), ""));
      }
    }
    return values;
  }
}
