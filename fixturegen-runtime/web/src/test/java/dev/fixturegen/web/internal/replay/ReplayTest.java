package dev.fixturegen.web.internal.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.scope.Sessions;
import dev.fixturegen.web.Browser;
import dev.fixturegen.web.OnStage;
import dev.fixturegen.web.Simulation;
import dev.fixturegen.web.UseCases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class ReplayTest extends OnStage {
  private static final List<String> EVENTS = new ArrayList<>();
  private final ByteArrayOutputStream said = new ByteArrayOutputStream();

  @UseCases
  static class Trip {
    @RepeatedTest(2)
    void goes(RepetitionInfo repetition) {
      Sessions.current().page().onCleanUp(() -> EVENTS.add("cleaned"));
      new Browser()
          .open("/" + repetition.getCurrentRepetition())
          .advance("1 day")
          .open("/next")
          .forceFailure("no way back");
    }
  }

  @BeforeEach
  void serve() {
    EVENTS.clear();
    stage.page("/", "<p>Here").set("baseUrl", stage.address());
  }

  @Test
  void holdsTheTestAfterTheStepAndCleansUpOnlyThen() throws IOException {
    assertThat(replay("#goes:2", 2)).isTrue();

    assertThat(EVENTS).containsExactly("held at 2058-03-12T09:00:00Z", "cleaned");
    assertThat(stage.requests()).containsExactly("/2");
    assertThat(said.toString(UTF_8))
        .contains("Stopped after step 2.", "Visitor is at " + stage.address() + "/2");
    assertThat(stage.report()).doesNotExist();
  }

  @Test
  void holdsAtAFailureThatComesFirst() throws IOException {
    assertThat(replay("#goes:1", 99)).isTrue();

    assertThat(said.toString(UTF_8))
        .contains(
            "has failed: Unfinished: no way back", "as far as step 99", "Stopped after step 4.");
  }

  @Test
  void unknownTestOrPageIsRefused() throws IOException {
    Files.createDirectories(folder.resolve("FitNesseRoot"));

    assertThat(replay("#stays", 1)).isFalse();
    assertThat(
            new Replay(InputStream.nullInputStream(), new PrintStream(said, true, UTF_8))
                .run(folder.resolve("FitNesseRoot").toString(), "NoPage", 1))
        .isFalse();
    assertThat(said.toString(UTF_8)).contains("There is no such test.", "There is no suite NoPage");
  }

  private boolean replay(String method, int step) throws IOException {
    InputStream enter =
        new InputStream() {
          @Override
          public int read() {
            EVENTS.add("held at " + Simulation.clock().instant());
            return '\n';
          }
        };
    return new Replay(enter, new PrintStream(said, true, UTF_8))
        .run("-", Trip.class.getName() + method, step);
  }
}
