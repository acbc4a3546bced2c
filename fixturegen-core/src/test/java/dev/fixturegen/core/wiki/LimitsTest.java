package dev.fixturegen.core.wiki;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.testing.Jvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads pages made to exhaust the reader, in a JVM of their own with a 256 MB heap. */
class LimitsTest {
  @TempDir static Path root;
  private static List<String> report;

  /** Prints how many rows each page has, and every diagnostic. */
  public static void main(String[] wikis) {
    for (String wiki : wikis) {
      Outcome<List<SlimPage>> read = WikiReader.read(Path.of(wiki));
      String name = Path.of(wiki).getFileName() + ": ";
      read.diagnostics().stream()
          .limit(3)
          .forEach(d -> System.out.println(name + d.severity() + " " + d.message()));
      for (SlimPage page : read.value().subList(0, Math.min(1, read.value().size()))) {
        int rows = page.tables().stream().mapToInt(table -> table.rows().size()).sum();
        System.out.println(name + rows + " rows");
        page.warnings().stream().limit(3).forEach(d -> System.out.println(name + d.message()));
      }
    }
  }

  @BeforeAll
  static void readThemAll() throws Exception {
    page("large", "|a|b|c|\n".repeat(200_000));
    page("brokenAtTheEnd", "|a|\n".repeat(200_000) + "|b\n|c|\n");
    page("openLiterals", "!|" + "!- ".repeat(100_000) + "|\n");
    page("noBlanks", "a:".repeat(400_000) + "&\n|a|\n");
    page("tooLarge", "x".repeat(9 << 20));
    page("tooManyCells", "|" + "a|".repeat(2_000_000) + "\n");
    page("tooManyLinks", "|" + "AbCd|".repeat(400_000) + "\n");
    page("manyBrokenRows", "|a\n".repeat(1_000_000));
    page("deep", "!(".repeat(100_000));
    page("deepHtml", "|!-" + "<div>".repeat(50_000) + "-!|\n");
    page("reread", "{{{ ".repeat(100_000));
    page("doubling", "[[a ".repeat(40));
    page("power", "|${=(0-1)^1e18=}|${=%999999999d:1=}|\n");
    page("laughs", laughs());
    page("longChain", "!define v0 {|a|\n}\n" + chain());
    wiki("cycle", "TestIt.wiki", "|a|\n!include B\n", "B.wiki", "!include TestIt\n");
    wiki(
        "links",
        IntStream.range(0, 40).boxed().flatMap(LimitsTest::doubleLink).toArray(String[]::new));

    List<Path> wikis;
    try (Stream<Path> all = Files.list(root)) {
      wikis = all.toList();
    }
    Path output = root.resolve("output");
    Process reader =
        Jvm.running(
                LimitsTest.class, wikis, "-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(reader.waitFor(5, TimeUnit.MINUTES)).as("the reader ends").isTrue();
    } finally {
      reader.destroyForcibly();
    }
    report = Files.readAllLines(output);
    assertThat(reader.exitValue()).as("%s", report).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "large, 200000 rows",
    "brokenAtTheEnd, 1 rows",
    "brokenAtTheEnd, 'b'' follows the last |'",
    "noBlanks, 1 rows",
    "openLiterals, No -! closes",
    "tooLarge, larger than 8 MB",
    "tooManyCells, 'more than 1,000,000 cells'",
    "tooManyLinks, 'more than 200,000 tags'",
    "manyBrokenRows, 'more than 1,000,000 cells'",
    "deep, more than 50 deep",
    "deepHtml, HTML parser fails",
    "reread, so much markup open",
    "doubling, so much markup open",
    "power, has no value",
    "laughs, grows past 16 MB",
    "longChain, more than 50 deep",
    "cycle, leads back to this line",
    "links, 'past 200,000 pages'"
  })
  void isReadOrRefusedWithItsCause(String wiki, String words) {
    assertThat(report)
        .filteredOn(line -> line.startsWith(wiki + ": "))
        .anyMatch(line -> line.contains(words));
  }

  @Test
  void noneOfItIsAnErrorSinceThePagesMayNotBeOurs() {
    assertThat(report)
        .anyMatch(line -> line.contains("WARNING"))
        .noneMatch(line -> line.contains("ERROR"));
  }

  private static String laughs() {
    return IntStream.range(0, 30)
            .mapToObj(i -> "!define v%d {${v%d}${v%d}}\n".formatted(i, i + 1, i + 1))
            .collect(Collectors.joining())
        + "|${v0}|\n";
  }

  private static String chain() {
    return IntStream.range(0, 5_000)
        .mapToObj(i -> "!define v%d {${v%d}}\n".formatted(i + 1, i))
        .collect(Collectors.joining());
  }

  private static Stream<String> doubleLink(int i) {
    return Stream.of(
        "P" + i + ".wiki", "---\nSymbolicLinks\n  A: .P%d\n  B: .P%<d\n---\n".formatted(i + 1));
  }

  private static void page(String wiki, String markup) {
    wiki(wiki, "TestIt.wiki", markup);
  }

  private static void wiki(String name, String... files) {
    Wikis.write(root.resolve(name), files);
  }
}
