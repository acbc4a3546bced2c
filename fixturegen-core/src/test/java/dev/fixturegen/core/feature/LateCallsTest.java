package dev.fixturegen.core.feature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.testing.TestJvm;
import dev.fixturegen.rows.testing.Shared;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls of the public API that could no longer take effect. */
class LateCallsTest {
  private static final String TEST =
      """
      import dev.fixturegen.rest.Service;
      import org.junit.jupiter.api.Test;
      import org.junit.jupiter.api.extension.RegisterExtension;

      class LateTest {
        @RegisterExtension final Service service = new Service("com.acme.Bookings");

        @Test void given() {
          service.call("clerk", "GET", "/bookings").send();
          service.given("Bookings", "1", "bookingStatus", "1");
        }

        @Test void with() {
          var call = service.call("clerk", "GET", "/bookings");
          call.send();
          call.with("id", "1L");
        }
      }
      """;

  @Test
  void theyThrow(@TempDir Path folder) throws Exception {
    Project project =
        new Project(folder)
            .copy(Shared.path("samples/rental"), "src/test/specs")
            .file("src/test/java/LateTest.java", TEST);

    try (TestJvm jvm = project.build().start()) {
      assertThat(jvm.junit("LateTest").values())
          .hasSize(2)
          .allSatisfy(failure -> assertThat(failure).contains("came too late"));
    }
  }
}
