package dev.fixturegen.core.wikiserver;

import dev.fixturegen.core.build.GenerateRequest;
import fitnesse.testsystems.ClassPath;
import fitnesse.testsystems.Descriptor;
import fitnesse.testsystems.ExecutionLogListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the JVM for a test run starts. Each run gets a new one, which sees the newest classes. */
final class ForkedJvm {
  /** FitNesse would give up on a JVM after ten seconds, which a busy machine may need. */
  private static final String SECONDS_TO_START = "60";

  private final List<String> classpath;
  private final Map<String, String> defaults;

  ForkedJvm(GenerateRequest request, List<Path> classpath, PageJvm jvm) throws IOException {
    this.classpath =
        Stream.concat(classpath.stream(), jvm.libraries().stream()).map(Path::toString).toList();
    SortedMap<String, String> all = new TreeMap<>(jvm.properties());
    all.put("basedir", request.baseDirectory().toString());
    // Spring Boot's DevTools would end the thread that a fixture starts the application on.
    all.putIfAbsent("spring.devtools.restart.enabled", "false");
    List<String> options = new ArrayList<>();
    all.forEach((name, value) -> options.add("-D" + name + "=" + value));
    Path file =
        PageJvm.writeArguments(request.folders().bookkeeping().resolve("wiki.options"), options);
    String command = "\"" + jvm.java() + "\" \"@" + file + "\" -cp %p %m";
    this.defaults = Map.of("COMMAND_PATTERN", command, "slim.timeout", SECONDS_TO_START);
  }

  /** What the pages ask for, with the project's classpath ahead of their own {@code !path}. */
  Descriptor startedAs(Descriptor wanted) {
    return new Descriptor() {
      @Override
      public ClassPath getClassPath() {
        ClassPath own = wanted.getClassPath();
        return new ClassPath(
            Stream.concat(classpath.stream(), own.getElements().stream()).toList(),
            own.getSeparator());
      }

      @Override
      public @Nullable String getVariable(String name) {
        String value = wanted.getVariable(name);
        return value != null ? value : defaults.get(name);
      }

      @Override
      public boolean runInProcess() {
        return false;
      }

      @Override
      public String getTestSystem() {
        return wanted.getTestSystem();
      }

      @Override
      public String getTestSystemType() {
        return wanted.getTestSystemType();
      }

      @Override
      public boolean isDebug() {
        return wanted.isDebug();
      }

      @Override
      public ExecutionLogListener getExecutionLogListener() {
        return wanted.getExecutionLogListener();
      }
    };
  }
}
