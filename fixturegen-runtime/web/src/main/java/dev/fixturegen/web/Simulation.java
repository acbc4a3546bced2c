package dev.fixturegen.web;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.web.internal.mail.MailServer;
import dev.fixturegen.web.internal.time.SimulatedTime;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The clock and the mail server to give to the application under test. Both belong to the JVM, so
 * use cases run one at a time in it.
 *
 * <pre>{@code
 * new Shop(Fixturegen.dataSource(), Simulation.clock(), Simulation.mailServer()).start();
 * }</pre>
 */
public final class Simulation {
  private static @Nullable Application application;

  private Simulation() {}

  /**
   * A clock that only {@link Browser#advance} moves. Each test begins at {@code fixturegen.clock},
   * or else at the real time.
   */
  public static Clock clock() {
    return SimulatedTime.clock();
  }

  /** Where to send mail by SMTP: loopback, and {@code fixturegen.smtp.port} or else a free port. */
  public static InetSocketAddress mailServer() {
    return MailServer.address(Settings.load());
  }

  /** Hands over the hooks, for the tests that begin from now on. */
  public static synchronized void use(Application hooks) {
    application = requireNonNull(hooks);
  }

  static synchronized Application application() {
    if (application == null) {
      application =
          ServiceLoader.load(Application.class, BuildOutput.classLoader())
              .findFirst()
              .orElse(new Application() {});
    }
    return application;
  }
}
