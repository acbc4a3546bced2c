package dev.fixturegen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.core.build.FeatureMock;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.mock.MockServer;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The rental example's mock beside WireMock, which serves the same bytes from a static stub. Each
 * round starts both in fresh JVMs, one after the other.
 */
final class RestMockBenchmark implements Benchmark {
  private static final String PATH = "/bookings/1";
  private static final int CLIENTS = 8;
  private static final Duration WARM_UP = Duration.ofSeconds(10);
  private static final Duration LOAD = Duration.ofSeconds(5);

  private record Figures(double firstAnswer, double perSecond) {}

  /** Serves the feature in a folder on a port, as the mock goal does. */
  static final class Ours {
    public static void main(String[] arguments) throws IOException {
      Outcome<?> started = FeatureMock.start(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
      if (started.hasErrors()) {
        throw new IllegalStateException("The feature has mistakes: " + started.diagnostics());
      }
    }
  }

  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    Path specs = Bench.module().resolveSibling("rental/src/test/specs");
    writeStub(specs, bench.folder().resolve("mappings/booking.json"));
    List<Figures> ours = new ArrayList<>();
    List<Figures> peer = new ArrayList<>();
    for (int round = 0; round < Bench.rounds(3); round++) {
      ours.add(
          measure(port -> bench.javaCommand(List.of(), Ours.class, specs.toString(), "" + port)));
      peer.add(measure(port -> wireMock(bench, port)));
    }
    return List.of(
        Ratio.atMost(
            1,
            "Mock: first answer, to WireMock's",
            median(ours, Figures::firstAnswer),
            median(peer, Figures::firstAnswer),
            "s"),
        Ratio.atLeast(
            1,
            "Mock: requests a second, to WireMock's",
            median(ours, Figures::perSecond),
            median(peer, Figures::perSecond),
            "1/s"));
  }

  private static void writeStub(Path specs, Path file) throws IOException {
    try (MockServer mock = FeatureMock.start(specs, 0).value().orElseThrow();
        InputStream answer = mock.uri().resolve(PATH).toURL().openStream()) {
      ObjectNode stub = Json.object();
      stub.putObject("request").put("method", "GET").put("url", PATH);
      stub.putObject("response")
          .put("body", new String(answer.readAllBytes(), UTF_8))
          .putObject("headers")
          .put("Content-Type", "application/json");
      Bench.write(file, stub.toString());
    }
  }

  /** At its quickest: alone on its classpath, with no journal and no log. */
  private static ProcessBuilder wireMock(Bench bench, int port) {
    String jar =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.contains("wiremock-standalone"))
            .findFirst()
            .orElseThrow();
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-jar",
            jar,
            "--bind-address",
            "127.0.0.1",
            "--port",
            "" + port,
            "--no-request-journal",
            "--disable-request-logging",
            "--disable-banner",
            "--use-chunked-encoding",
            "never")
        .directory(bench.folder().toFile());
  }

  private static Figures measure(IntFunction<ProcessBuilder> server) throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    long start = System.nanoTime();
    Process process =
        server
            .apply(port)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (!answers(port)) {
        if (process.waitFor(5, TimeUnit.MILLISECONDS)) {
          throw new IllegalStateException("A server ended before it answered.");
        }
      }
      double firstAnswer = (System.nanoTime() - start) / 1e9;
      load(port, WARM_UP);
      return new Figures(firstAnswer, load(port, LOAD) / (double) LOAD.toSeconds());
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private static boolean answers(int port) throws IOException {
    try {
      return request(port, System.nanoTime()) == 1;
    } catch (ConnectException e) {
      return false;
    }
  }

  private static long load(int port, Duration duration) throws Exception {
    long end = System.nanoTime() + duration.toNanos();
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      long answers = 0;
      for (Future<Long> count :
          clients.invokeAll(
              Collections.<Callable<Long>>nCopies(CLIENTS, () -> request(port, end)))) {
        answers += count.get();
      }
      return answers;
    } finally {
      clients.shutdown();
    }
  }

  /**
   * Asks over one connection until the time is up. A bare socket leaves the cores to the server.
   */
  private static long request(int port, long end) throws IOException {
    byte[] request = ("GET " + PATH + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n").getBytes(UTF_8);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      BufferedReader in =
          new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
      long answers = 0;
      do {
        socket.getOutputStream().write(request);
        skipAnswer(in);
        answers++;
      } while (System.nanoTime() < end);
      return answers;
    }
  }

  private static void skipAnswer(BufferedReader in) throws IOException {
    String status = in.readLine();
    long length = 0;
    for (String header = in.readLine();
        header != null && !header.isEmpty();
        header = in.readLine()) {
      if (header.regionMatches(true, 0, "Content-Length:", 0, 15)) {
        length = Long.parseLong(header.substring(15).strip());
      }
    }
    if (!"HTTP/1.1 200 OK".equals(status) || length == 0 || in.skip(length) < length) {
      throw new IOException("A server answered " + status + " with " + length + " bytes.");
    }
  }

  private static double median(List<Figures> rounds, Function<Figures, Double> figure) {
    return Bench.median(rounds.stream().map(figure).toList());
  }
}
