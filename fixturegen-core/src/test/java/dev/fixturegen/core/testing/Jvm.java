package dev.fixturegen.core.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A JVM of its own, for a test that limits its heap or kills it. */
public final class Jvm {
  private Jvm() {}

  /** Runs the class's main method on the tests' classpath, with errors in its output. */
  public static ProcessBuilder running(Class<?> main, List<Path> arguments, String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    arguments.forEach(argument -> command.add(argument.toString()));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }
}
