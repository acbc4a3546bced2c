package dev.fixturegen.web.internal.mail;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.helper.SimpleMessageListener;
import org.subethamail.smtp.server.SMTPServer;

/** The JVM's SMTP server, on loopback. It takes any sign-in, and passes nothing on. */
public final class MailServer {
  private static final Logger LOG = Logger.getLogger("org.subethamail");
  private static final Queue<Mail> CAUGHT = new ConcurrentLinkedQueue<>();
  private static @Nullable InetSocketAddress address;

  private MailServer() {}

  /** Where the server listens. It starts at the first call. */
  public static synchronized InetSocketAddress address(Settings settings) {
    if (address == null) {
      address = start(settings.get("smtp.port").orElse("0"));
    }
    return address;
  }

  /** Takes the oldest mail that nobody has taken. */
  public static Optional<Mail> take() {
    return Optional.ofNullable(CAUGHT.poll());
  }

  private static InetSocketAddress start(String port) {
    LOG.setLevel(Level.WARNING);
    ExecutorService threads = Executors.newCachedThreadPool(MailServer::daemon);
    try {
      SMTPServer server =
          SMTPServer.port(Integer.parseInt(port))
              .bindAddress(InetAddress.getLoopbackAddress())
              .hostName("localhost")
              .insertReceivedHeaders(false)
              .authenticationHandlerFactory(
                  new EasyAuthenticationHandlerFactory((user, password, context) -> {}))
              .executorService(threads)
              .simpleMessageListener(new Catcher())
              .build();
      // Its own thread is a daemon only if a daemon starts it, and must not keep the JVM alive.
      CompletableFuture.runAsync(server::start, threads).join();
      return new InetSocketAddress(InetAddress.getLoopbackAddress(), server.getPortAllocated());
    } catch (IllegalArgumentException | CompletionException e) {
      throw new FixtureException(
          "The mail server cannot listen on port '%s' (%s). Set fixturegen.smtp.port to a free one."
              .formatted(port, e.getMessage()),
          e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "fixturegen-smtp");
    thread.setDaemon(true);
    return thread;
  }

  private static final class Catcher implements SimpleMessageListener {
    @Override
    public boolean accept(String from, String recipient) {
      return true;
    }

    @Override
    public void deliver(String from, String recipient, InputStream data) throws IOException {
      CAUGHT.add(Mail.read(from, recipient, data.readAllBytes()));
    }
  }
}
