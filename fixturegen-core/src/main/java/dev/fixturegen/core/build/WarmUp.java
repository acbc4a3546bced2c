package dev.fixturegen.core.build;

import dev.fixturegen.core.emit.SourceFile;
import dev.fixturegen.core.plan.PagePlanner;
import dev.fixturegen.core.plan.PlanContext;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiReader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;

/**
 * Most of a rebuild goes into loading classes, so another thread runs through each stage just
 * before the build does. Its results are thrown away, and a failure recurs when the build gets
 * there.
 */
final class WarmUp {
  private WarmUp() {}

  static void reader() {
    aside(WikiReader::warmUp);
  }

  /** Reads the schema, and then plans an edited page or loads what writes a class. */
  static void planner(Build build, WikiChanges changes) {
    build.schema().expect();
    aside(
        () -> {
          build.schema().prefetch();
          changes.edited().stream().findFirst().ifPresent(page -> plan(page, build));
          if (changes.cameOrWent().isEmpty()) {
            new SourceFile("", "LoadsThePrinter", List.of()).text();
          }
        });
  }

  private static void plan(Path page, Build build) {
    GenerateRequest request = build.request();
    PagePlanner.plan(
        new SlimPage("", page, WikiReader.tablesMeantIn(page), null, List.of()),
        new PlanContext(
            database -> build.schema().atHand(),
            name -> false,
            request.settings(),
            request.baseDirectory()));
  }

  private static void aside(Runnable work) {
    Thread thread = new Thread(new FutureTask<>(work, true), "fixturegen");
    thread.setDaemon(true);
    thread.start();
  }
}
