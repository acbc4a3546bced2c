package dev.fixturegen.rest.internal.mock;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Feature;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves an {@link FeatureResponder} on loopback. */
public final class MockServer implements AutoCloseable {
  private static final int MAX_BODY = 1 << 20;
  private static final int MAX_DISCARDED = 64 << 20;
  private static final int BACKLOG = 1024;
  private static final Pattern LOCAL_ORIGIN =
      Pattern.compile("https?://(?:(?:[\\w-]+\\.)*localhost|127\\.0\\.0\\.1|\\[::1])(?::\\d+)?");

  static {
    // Without it, each answer waits 40 ms for the client to acknowledge its headers.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
  }

  private final FeatureResponder engine;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Starts to serve. Port 0 takes a free one. */
  public MockServer(Feature feature, int port) throws IOException {
    engine = new FeatureResponder(new ServicePaths(feature));
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port),
            BACKLOG);
    server.createContext("/", this::serve);
    server.setExecutor(threads);
    server.start();
  }

  public URI uri() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
  }

  public List<String> routes() {
    return engine.routes();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = reply(exchange);
      Headers headers = exchange.getResponseHeaders();
      reply.headers().forEach((name, value) -> headers.set(name, value.replaceAll("[^ -~]", "")));
      allowLocalOrigin(exchange.getRequestHeaders(), headers);
      boolean isHal =
          String.valueOf(exchange.getRequestHeaders().getFirst("Accept")).contains("hal+json");
      headers.set(
          "Content-Type",
          !reply.isSuccess()
              ? "application/problem+json"
              : isHal ? "application/hal+json" : "application/json");
      byte[] body =
          exchange.getRequestMethod().equals("HEAD") ? new byte[0] : reply.body().getBytes(UTF_8);
      exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
      if (body.length > 0) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  private Reply reply(HttpExchange exchange) throws IOException {
    InputStream in = exchange.getRequestBody();
    byte[] body = in.readNBytes(MAX_BODY + 1);
    if (body.length > MAX_BODY) {
      discard(in);
      return Reply.problem(413, "A body may hold at most 1 MB.");
    }
    String verb = exchange.getRequestMethod();
    if (verb.equals("OPTIONS")) {
      return Reply.of(204, Json.object());
    }
    try {
      return engine.answer(
          new Request(
              Route.decode(
                  Objects.toString(exchange.getRequestHeaders().getFirst(Request.ACTOR), "")),
              verb.equals("HEAD") ? "GET" : verb,
              exchange.getRequestURI().toString(),
              new String(body, UTF_8)));
    } catch (RuntimeException e) {
      return Reply.problem(500, e.toString());
    }
  }

  /** A client that is cut off while it sends never sees the answer. */
  private static void discard(InputStream in) throws IOException {
    byte[] buffer = new byte[1 << 16];
    int left = MAX_DISCARDED;
    for (int read = in.read(buffer); read >= 0 && left > 0; read = in.read(buffer)) {
      left -= read;
    }
  }

  private static void allowLocalOrigin(Headers request, Headers response) {
    String origin = request.getFirst("Origin");
    if (origin != null && LOCAL_ORIGIN.matcher(origin).matches()) {
      response.set("Access-Control-Allow-Origin", origin);
      response.set("Access-Control-Allow-Credentials", "true");
      response.set("Access-Control-Allow-Methods", "GET, HEAD, POST, PUT, PATCH, DELETE");
      response.set(
          "Access-Control-Allow-Headers",
          Objects.requireNonNullElse(
              request.getFirst("Access-Control-Request-Headers"), "Content-Type"));
      response.set("Access-Control-Expose-Headers", "Location, Allow");
      response.set("Vary", "Origin");
    }
  }
}
