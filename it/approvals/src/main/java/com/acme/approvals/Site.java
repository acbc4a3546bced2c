package com.acme.approvals;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** The web application. */
public final class Site {
  private final Purchasing purchasing;
  private final BiPredicate<String, String> directory;
  private final Map<String, String> sessions = new ConcurrentHashMap<>();

  /** The directory says whether a name and a password belong together. */
  public Site(Purchasing purchasing, BiPredicate<String, String> directory) {
    this.purchasing = purchasing;
    this.directory = directory;
  }

  /** Starts on a free port of this machine, and gives its address. */
  public String start() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::route);
    server.createContext("/sign-in", this::signIn);
    server.createContext(
        "/site.css",
        exchange -> {
          try (InputStream css = Site.class.getResourceAsStream("/site.css")) {
            send(exchange, "text/css", css.readAllBytes());
          }
        });
    server.start();
    return "http://localhost:" + server.getAddress().getPort();
  }

  private void signIn(HttpExchange exchange) throws IOException {
    Map<String, String> form = form(exchange);
    if (form.isEmpty() || !directory.test(form.get("name"), form.get("password"))) {
      show(exchange, Pages.signIn(form.isEmpty() ? "" : "The name or the password is wrong."));
      return;
    }
    String cookie = "session=" + UUID.randomUUID();
    sessions.put(cookie, form.get("name"));
    exchange.getResponseHeaders().add("Set-Cookie", cookie + "; Path=/; HttpOnly; SameSite=Lax");
    redirect(exchange, "/");
  }

  private void route(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    Map<String, String> form = form(exchange);
    Employee user = user(exchange).orElse(null);
    Purchase purchase =
        purchasing.purchases().stream()
            .filter(one -> path.equals("/requests/" + one.id()))
            .findFirst()
            .orElse(null);
    if (user == null) {
      redirect(exchange, "/sign-in");
    } else if (path.equals("/requests/new")) {
      show(exchange, Pages.form(user));
    } else if (form.containsKey("item")) {
      purchasing.request(
          user, form.get("item"), new BigDecimal(form.get("amount")), form.get("budget"));
      redirect(exchange, "/");
    } else if (purchase == null) {
      show(exchange, Pages.list(user, purchasing.purchases()));
    } else if (form.containsKey("vote")) {
      purchasing.vote(purchase, user, form.get("vote").equals("yes"));
      redirect(exchange, path);
    } else {
      show(exchange, Pages.purchase(user, purchase, purchasing.votes(purchase)));
    }
  }

  private Optional<Employee> user(HttpExchange exchange) {
    return Stream.ofNullable(exchange.getRequestHeaders().getFirst("Cookie"))
        .flatMap(header -> Stream.of(header.split("; ")))
        .flatMap(cookie -> Stream.ofNullable(sessions.get(cookie)))
        .findFirst()
        .flatMap(purchasing::employee);
  }

  private static Map<String, String> form(HttpExchange exchange) throws IOException {
    Map<String, String> fields = new HashMap<>();
    for (String pair : new String(exchange.getRequestBody().readAllBytes(), UTF_8).split("&")) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        fields.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
      }
    }
    return fields;
  }

  private static void show(HttpExchange exchange, String html) throws IOException {
    send(exchange, "text/html; charset=utf-8", html.getBytes(UTF_8));
  }

  private static void send(HttpExchange exchange, String type, byte[] body) throws IOException {
    exchange.getResponseHeaders().add("Content-Type", type);
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private static void redirect(HttpExchange exchange, String path) throws IOException {
    exchange.getResponseHeaders().add("Location", path);
    exchange.sendResponseHeaders(303, -1);
    exchange.close();
  }
}
