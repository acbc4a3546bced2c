package dev.fixturegen.web.internal.replay;

import dev.fixturegen.db.internal.suite.SuiteRun;
import dev.fixturegen.rows.internal.ProjectFolder;
import dev.fixturegen.web.internal.run.Breakpoint;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;

/** The program that the replay goal starts on the project's test classpath. */
public final class Replay {
  private final InputStream in;
  private final PrintStream out;
  private volatile boolean reached;

  Replay(InputStream in, PrintStream out) {
    this.in = in;
    this.out = out;
  }

  /** Takes the wiki's folder, the page or test, and the step. */
  public static void main(String[] arguments) throws IOException {
    boolean reached =
        new Replay(System.in, System.out)
            .run(arguments[0], arguments[1], Integer.parseInt(arguments[2]));
    System.exit(reached ? 0 : 1); // The application's threads would keep the JVM alive.
  }

  /** False if the test took no step. */
  boolean run(String wikiFolder, String useCase, int step) throws IOException {
    Breakpoint.set(new Breakpoint(useCase, step, state -> hold(state, step)));
    try {
      Optional<String> failure =
          useCase.contains("#") ? JUnitRun.failureOf(useCase) : failureOfPage(wikiFolder, useCase);
      if (!reached) {
        out.println(useCase + " took no browser step. " + failure.orElse(""));
      } else {
        // The replay itself ends the test as a failure, so only one of the cleanup is news.
        out.println(
            failure
                .filter(text -> text.contains("Cleanup failed"))
                .orElse("The replay has ended."));
      }
      return reached;
    } finally {
      Breakpoint.set(null);
    }
  }

  private static Optional<String> failureOfPage(String wikiFolder, String page) throws IOException {
    Path project = ProjectFolder.get();
    try (SuiteRun suite =
        new SuiteRun(project, wikiFolder, page, project.resolve("target/fixturegen/replay"))) {
      return suite.run(page) ? Optional.empty() : Optional.of("It is no test page.");
    } catch (AssertionError e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private void hold(Breakpoint.State state, int wanted) {
    reached = true;
    out.println();
    state.failure().ifPresent(reason -> out.println("The test has failed: " + reason));
    if (state.step() < wanted && wanted != Integer.MAX_VALUE) {
      out.printf("The test does not get as far as step %d.%n", wanted);
    }
    out.printf(
        "Stopped after step %d. The clock stands at %s.%n",
        state.step(), state.time().toOffsetDateTime());
    try (CookieHandover handover = new CookieHandover()) {
      for (Breakpoint.Seat seat : state.seats()) {
        out.printf("  %s is at %s%n", seat.persona(), seat.address());
        handover
            .offer(seat)
            .ifPresent(link -> out.printf("    to go on as %s, open %s%n", seat.persona(), link));
      }
      out.println("Press Enter to clean up and exit.");
      out.flush();
      in.read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
