package dev.fixturegen.core.build;

import dev.fixturegen.core.build.BuildState.WikiState;
import dev.fixturegen.core.plan.PlanContext;
import dev.fixturegen.core.wiki.Surroundings;
import dev.fixturegen.rows.internal.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Answers what reading and planning a wiki ask of the world outside it, and keeps a note of it. */
final class Consulted implements Surroundings {
  private final Set<Path> files = new HashSet<>();
  private final Set<String> variables = new HashSet<>();
  private final Map<String, Boolean> handWritten = new HashMap<>();
  private final WikiContents contents;
  private final PlanContext context;
  private final LazySchema schema;
  private boolean usesSchema;

  Consulted(Build build, WikiState before, WikiContents contents) {
    Map<String, Boolean> stillTrue = build.classesChanged() ? Map.of() : before.handWritten();
    Function<String, Boolean> lookUp =
        name -> stillTrue.containsKey(name) ? stillTrue.get(name) : build.classes().contains(name);
    this.contents = contents;
    this.schema = build.schema();
    context =
        new PlanContext(
            database -> {
              if (!database.equals(Settings.MAIN_DATABASE)) {
                return build.namedSchemas().get(database);
              }
              usesSchema = true;
              return schema.get();
            },
            name -> handWritten.computeIfAbsent(name, lookUp),
            build.request().settings(),
            build.request().baseDirectory());
  }

  @Override
  public Optional<String> variable(String name) {
    variables.add(name);
    return SYSTEM.variable(name);
  }

  @Override
  public void consulted(Path path) {
    files.add(path);
  }

  @Override
  public Optional<ByteBuffer> bytesOf(Path file) {
    return contents.take(file);
  }

  PlanContext context() {
    return context;
  }

  boolean wouldWaitForSchema() {
    return schema.isComing();
  }

  /** Adds what the pages that were not read again consulted in their day. */
  void addAll(WikiState before) {
    files.addAll(before.dependencies().files());
    variables.addAll(before.dependencies().variables());
    before.handWritten().forEach(handWritten::putIfAbsent);
    usesSchema |= before.usesSchema();
  }

  Dependencies dependencies() throws IOException {
    files.addAll(context.filesConsulted());
    return Dependencies.of(files, variables);
  }

  Map<String, Boolean> handWritten() {
    return handWritten;
  }

  boolean usesSchema() {
    return usesSchema;
  }
}
