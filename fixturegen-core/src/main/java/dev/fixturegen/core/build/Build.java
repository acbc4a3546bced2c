package dev.fixturegen.core.build;

import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.core.project.ProjectClasses;
import java.io.IOException;
import java.util.function.Consumer;

/** What the parts of one build share. */
final class Build {
  private final GenerateRequest request;
  private final Consumer<String> log;
  private final LazySchema schema;
  private final NamedSchemas namedSchemas;
  private final ProjectClasses classes;
  private final Output output;
  private final String classStamp;
  private final boolean classesChanged;
  private boolean hasWork;

  Build(GenerateRequest request, BuildState before, Consumer<String> log) throws IOException {
    this.request = request;
    this.log = log;
    this.schema = new LazySchema(request.schema(), before.schema(), log);
    this.namedSchemas = new NamedSchemas(request, before.namedSchemas(), log);
    this.classes = new ProjectClasses(request.sourceRoots(), request.classpath());
    this.output = new Output(request.folders());
    this.classStamp =
        Long.toHexString(
            Checksums.stamps(request.sourceRoots(), name -> true)
                + Checksums.stamps(request.classpath(), name -> name.endsWith(".class")));
    this.classesChanged = !classStamp.equals(before.classStamp());
  }

  GenerateRequest request() {
    return request;
  }

  LazySchema schema() {
    return schema;
  }

  NamedSchemas namedSchemas() {
    return namedSchemas;
  }

  ProjectClasses classes() {
    return classes;
  }

  Output output() {
    return output;
  }

  String classStamp() {
    return classStamp;
  }

  /** Whether a hand-written source or the test classpath has been touched. */
  boolean classesChanged() {
    return classesChanged;
  }

  /** Notes that there is work to do, and logs the first reason. */
  void because(String reason) {
    if (!hasWork) {
      log.accept("Generating, because " + reason);
    }
    hasWork = true;
  }

  boolean hasWork() {
    return hasWork;
  }
}
