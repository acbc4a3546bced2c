package dev.fixturegen.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.testing.Shared;
import dev.fixturegen.web.internal.driver.Chromium;
import dev.fixturegen.web.internal.run.CurrentTest;
import dev.fixturegen.web.internal.run.TestCase;
import dev.fixturegen.web.internal.story.FileNames;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A site on loopback, settings and a report folder, for as long as one test needs them. */
public final class Stage implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Path report;
  private final Set<String> properties = new HashSet<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  public Stage(Path folder) throws IOException {
    report = folder.resolve("report");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.start();
    set("reportDirectory", report.toString()).set("wait", "30").set("clock", "2058-03-11 09:00");
    Simulation.use(new Application() {});
  }

  /** Chromium, or a skipped test where it is not installed. */
  public static Chromium chromium() {
    try {
      return Chromium.find(Settings.load());
    } catch (FixtureException e) {
      Shared.require(false, e.getMessage());
      throw e;
    }
  }

  /** Sends a mail through the simulated server. */
  public static void mail(String to, String subject, String html) {
    Properties smtp = new Properties();
    smtp.setProperty("mail.smtp.host", Simulation.mailServer().getHostString());
    smtp.setProperty("mail.smtp.port", String.valueOf(Simulation.mailServer().getPort()));
    smtp.setProperty("mail.smtp.localhost", "localhost");
    smtp.setProperty("mail.from", "shop@acme.test");
    try {
      MimeMessage message = new MimeMessage(Session.getInstance(smtp));
      message.setFrom();
      message.setRecipients(Message.RecipientType.TO, to);
      message.setSubject(subject, "UTF-8");
      message.setContent(html, "text/html; charset=utf-8");
      Transport.send(message, "shop", "any password");
    } catch (MessagingException e) {
      throw new IllegalStateException(e);
    }
  }

  public Stage set(String setting, String value) {
    properties.add(Settings.PREFIX + setting);
    System.setProperty(Settings.PREFIX + setting, value);
    return this;
  }

  public Stage page(String path, String html) {
    return serve(path, "text/html", exchange -> "<!doctype html>" + html);
  }

  public Stage serve(String path, String type, Function<HttpExchange, String> answer) {
    server.createContext(
        path,
        exchange -> {
          try (exchange) {
            requests.add(exchange.getRequestURI().toString());
            byte[] body = answer.apply(exchange).getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", type + "; charset=utf-8");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
          }
        });
    return this;
  }

  /** The answer of a slow server, which comes at once when the stage closes. */
  public static String after(Duration delay, String answer) {
    LockSupport.parkNanos(delay.toNanos());
    return answer;
  }

  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** The path and query of each request so far. */
  public List<String> requests() {
    return requests;
  }

  /** Runs the steps as a use case of this name, to its report. */
  public void run(String name, Consumer<Browser> steps) {
    CurrentTest.begin(new TestCase(name, name, false, List::of));
    try {
      steps.accept(new Browser(address()));
    } finally {
      CurrentTest.end(Optional.empty());
    }
  }

  public Path report() {
    return report;
  }

  public Document read(String file) {
    try {
      return Jsoup.parse(report.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Document lanes(String id) {
    return read("use-cases/" + FileNames.ofUseCase(id) + "/index.html");
  }

  /** The screen that the icon of a line opens. */
  public Document screen(String id, String line) {
    Element icon = lanes(id).expectFirst(line + " > a.icon");
    return read("use-cases/" + FileNames.ofUseCase(id) + "/" + icon.attr("href"));
  }

  /** All that the report holds, as one text. */
  public String everything() throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.walk(report)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.append(Files.readString(file));
      }
    }
    return all.toString();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
    properties.forEach(System::clearProperty);
  }
}
