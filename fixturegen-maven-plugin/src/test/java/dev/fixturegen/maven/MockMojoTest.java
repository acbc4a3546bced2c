package dev.fixturegen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoExtension;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class MockMojoTest {
  private final BlockingQueue<String> log = new LinkedBlockingQueue<>();

  @Test
  @Timeout(60)
  @InjectMojo(goal = "mock")
  void printsItsRoutesAndServesUntilItIsStopped(MockMojo mojo) throws Exception {
    configure(mojo, Path.of("../it/rental/src/test/specs"), 0);
    FutureTask<Object> goal =
        new FutureTask<>(
            () -> {
              mojo.execute();
              return null;
            });
    Thread maven = new Thread(goal);
    maven.start();
    List<String> lines = new ArrayList<>(List.of(log.take()));
    while (!lines.get(0).startsWith("The mock is at")) {
      lines.add(0, log.take());
    }
    URL machine =
        URI.create(lines.get(0).replaceFirst(".* (http\\S+)\\. .*", "$1/machines/1")).toURL();

    assertThat(lines).contains("DELETE /bookings/{id}/accept  (rejectBooking)");
    assertThat(machine).hasHost("127.0.0.1");
    assertThat(machine.openStream()).asString(UTF_8).contains("Scissor lift");
    maven.interrupt();
    goal.get();
    assertThatThrownBy(machine::openStream).isInstanceOf(IOException.class);
  }

  @Test
  @InjectMojo(goal = "mock")
  void namesAPortThatIsTaken(MockMojo mojo) throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      configure(mojo, Path.of("../it/rental/src/test/specs"), taken.getLocalPort());

      assertThatThrownBy(mojo::execute)
          .hasMessageContainingAll("port " + taken.getLocalPort(), "fixturegen.port");
    }
  }

  @Test
  @InjectMojo(goal = "mock")
  void saysWhereItFoundNoFeature(MockMojo mojo, @TempDir Path empty) throws Exception {
    configure(mojo, empty, 0);

    assertThatThrownBy(mojo::execute).hasMessageContaining("No feature under " + empty);
  }

  private void configure(MockMojo mojo, Path specs, int port) throws IllegalAccessException {
    MojoExtension.setVariableValueToObject(mojo, "specDirectory", specs.toFile());
    MojoExtension.setVariableValueToObject(mojo, "port", port);
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence message) {
            log.add(message.toString());
          }
        });
  }
}
