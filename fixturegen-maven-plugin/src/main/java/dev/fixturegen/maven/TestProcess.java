package dev.fixturegen.maven;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A JVM on Maven's console, with the folder and the properties that Surefire gives to tests. */
record TestProcess(TestRuntime runtime) {
  /** Runs a program to its end, and gives its exit code. */
  int run(List<String> classpath, String mainClass, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(runtime.java().toString());
    runtime.properties().forEach((name, value) -> command.add("-D" + name + "=" + value));
    command.add(mainClass);
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(runtime.project().getBasedir()).inheritIO();
    builder.environment().putAll(runtime.environment());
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
}
