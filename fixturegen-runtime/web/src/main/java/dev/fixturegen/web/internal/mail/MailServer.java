package dev.fixturegen.web.internal.mail;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The JVM's SMTP server, and the mail that it has caught. */
public final class MailServer {
  private static final Queue<Mail> CAUGHT = new ConcurrentLinkedQueue<>();
  private static @Nullable InetSocketAddress address;

  private MailServer() {}

  /** Where the server listens. It starts at the first call. */
  public static synchronized InetSocketAddress address(Settings settings) {
    if (address == null) {
      if (MailServer.class.getResource("/org/slf4j/Logger.class") == null) {
        throw new FixtureException(
            "The mail server needs SLF4J. Add org.slf4j:slf4j-api, in any version, as a test dependency.");
      }
      address = SmtpListener.start(settings.get("smtp.port").orElse("0"), CAUGHT::add);
    }
    return address;
  }

  /** Starts the server where its port is set, since an application may then send without asking. */
  public static void startIfAnnounced(Settings settings) {
    if (settings.get("smtp.port").isPresent()) {
      address(settings);
    }
  }

  /** Takes the oldest mail that nobody has taken. */
  public static Optional<Mail> take() {
    return Optional.ofNullable(CAUGHT.poll());
  }
}
