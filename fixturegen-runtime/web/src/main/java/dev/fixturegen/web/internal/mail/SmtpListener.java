package dev.fixturegen.web.internal.mail;

import dev.fixturegen.rows.internal.FixtureException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.helper.SimpleMessageListener;
import org.subethamail.smtp.server.SMTPServer;

/** Listens for mail on loopback. It takes any sign-in, and passes nothing on. */
final class SmtpListener {
  private static final Logger LOG = Logger.getLogger("org.subethamail");

  private SmtpListener() {}

  static InetSocketAddress start(String port, Consumer<Mail> inbox) {
    LOG.setLevel(Level.WARNING);
    ExecutorService threads = Executors.newCachedThreadPool(SmtpListener::daemon);
    try {
      SMTPServer server =
          SMTPServer.port(Integer.parseInt(port))
              .bindAddress(InetAddress.getLoopbackAddress())
              .hostName("localhost")
              .insertReceivedHeaders(false)
              .authenticationHandlerFactory(
                  new EasyAuthenticationHandlerFactory((user, password, context) -> {}))
              .executorService(threads)
              .simpleMessageListener(new Catcher(inbox))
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

  private record Catcher(Consumer<Mail> inbox) implements SimpleMessageListener {
    @Override
    public boolean accept(String from, String recipient) {
      return true;
    }

    @Override
    public void deliver(String from, String recipient, InputStream data) throws IOException {
      inbox.accept(Mail.read(from, recipient, data.readAllBytes()));
    }
  }
}
