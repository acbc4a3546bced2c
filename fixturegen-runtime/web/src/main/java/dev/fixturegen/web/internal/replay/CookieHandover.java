package dev.fixturegen.web.internal.replay;

import com.sun.net.httpserver.HttpServer;
import dev.fixturegen.web.internal.run.Breakpoint;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openqa.selenium.Cookie;

/**
 * Lets the user's own browser take a persona's place. Cookies belong to a host whatever the port,
 * so a link on loopback can set those of an application on loopback.
 */
final class CookieHandover implements AutoCloseable {
  private static final Pattern LOOPBACK =
      Pattern.compile("https?://(localhost|127\\.0\\.0\\.1)[:/]");

  private final HttpServer server;

  CookieHandover() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
  }

  /** A link that nobody can guess; empty for an application on another machine. */
  Optional<String> offer(Breakpoint.Seat seat) {
    Matcher host = LOOPBACK.matcher(seat.address());
    if (!host.lookingAt() || seat.cookies().isEmpty()) {
      return Optional.empty();
    }
    String path = "/" + UUID.randomUUID();
    server.createContext(
        path,
        exchange -> {
          try (exchange) {
            seat.cookies()
                .forEach(cookie -> exchange.getResponseHeaders().add("Set-Cookie", header(cookie)));
            exchange.getResponseHeaders().add("Location", seat.address());
            exchange.sendResponseHeaders(303, -1);
          }
        });
    return Optional.of("http://" + host.group(1) + ":" + server.getAddress().getPort() + path);
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private static String header(Cookie cookie) {
    return "%s=%s; Path=%s%s"
        .formatted(
            cookie.getName(),
            cookie.getValue(),
            cookie.getPath(),
            cookie.isHttpOnly() ? "; HttpOnly" : "");
  }
}
