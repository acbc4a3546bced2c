package dev.fixturegen.core.wiki;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.rows.testing.Shared;
import fitnesse.wiki.WikiPage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SameAsFitNesseTest {
  @TempDir Path folder;

  @Test
  void theOddMarkupYieldsTheSameCells() {
    Path root = Shared.path("samples/odd-wikis/markup/FitNesseRoot");

    assertThat(compare(root)).as("pages that crash FitNesse").hasSize(1);
  }

  @Test
  void theOddStructureYieldsTheSamePagesAndCells() throws IOException {
    copy(Shared.path("samples/odd-wikis/structure/FitNesseRoot"), folder);
    // FitNesse cannot even list a wiki's tests while these cycles are in it.
    for (String cycle : List.of("Cyca", "Cycb", "Ocyc", "Oselfvar")) {
      Files.delete(folder.resolve(cycle + ".wiki"));
    }

    assertThat(compare(folder)).as("pages that crash FitNesse").containsExactly("Ovar");

    Path variables = folder.resolve("Ovar.wiki");
    Files.writeString(variables, Files.readString(variables).replace("${=1/=}", ""));
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files.filter(f -> f.toString().matches(".*[/\\\\]O[a-z]+\\.wiki")).toList()) {
        Files.copy(file, folder.resolve("Test" + file.getFileName()));
      }
    }
    assertThat(compare(folder)).isEmpty();
  }

  @Test
  void theUserGuideAndAcceptanceTestsYieldTheSamePagesAndCells() throws Exception {
    unpackFitNessesOwnWiki();

    assertThat(WikiReader.read(folder).value().size()).isGreaterThan(100);
    assertThat(compare(folder)).isEmpty();
  }

  @Test
  void soDoesEveryOtherPageOfThemWhenMadeASlimTest() throws Exception {
    unpackFitNessesOwnWiki();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        makeSlimTest(file);
      }
    }

    assertThat(WikiReader.read(folder).value().size()).isGreaterThan(600);
    assertThat(compare(folder)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|a@b.ch!c|",
        "| a@b.ch!note|x a@b.ch!1|",
        "|!img a@b.ch|",
        "|http://x.ch/----|b|",
        "|http://x.ch/!(|b|",
        "^|http://x.ch/----|b|\n|c|",
        "|!style_red(----|",
        "----!(|a|",
        "a!define v [|b|",
        "|!(|)!|",
        "|!(-|)!|",
        "|!define v TEST_SYSTEM|"
      })
  void marksThatDependOnTheMarkBeforeAreReadAlike(String table) {
    Wikis.write(folder, "TestIt.wiki", table + "\n\n|next|\n");

    assertThat(compare(folder)).isEmpty();
    assertThat(WikiReader.read(folder).value())
        .singleElement()
        .matches(page -> !page.tables().isEmpty());
  }

  @Test
  void linksCrossReferencesAndInheritedPagesAreFoundAlike() {
    Wikis.write(
        folder,
        "ScenarioLibrary.wiki",
        "|scenario|root ${PAGE_NAME}|\n",
        "Lib.wiki",
        "---\nPrune\n---\n!define who {lib}\n",
        "Lib/TestShared.wiki",
        "!include Part\n|${who}|${RUNNING_PAGE_PATH}|\n",
        "Lib/Part.wiki",
        "|part of|${PAGE_PATH}|OtherPage|",
        "Lib/NoTest.wiki",
        "|referenced|\n",
        "One.wiki",
        "---\nSymbolicLinks\n  Again: .Lib.TestShared\n  Loop: .One\n  Lost: .No\n---\n!define who {one}\n",
        "One/SetUp.wiki",
        "!define set {up}\n|set up|${PAGE_NAME}|\n",
        "One/SuiteSetUp.wiki",
        "!define who {hidden}\n|suite set up|\n",
        "One/SuiteTearDown.wiki",
        "|suite tear down|\n",
        "One/ScenarioLibrary.wiki",
        "|scenario|one|\n",
        "One/TestSee.wiki",
        "!see [[it][.Lib.NoTest]]\n!include <One.TestSee.Kid\n!include >Kid\n|${set}|\n",
        "One/TestSee/Kid.wiki",
        "|kid|\n",
        "One/TestSee/TearDown.wiki",
        "|tear down|\n",
        "One/TestBare.wiki",
        "!define INCLUDE_SCENARIO_LIBRARIES {false}\n!include <One\n|bare|",
        "One/TestFit.wiki",
        "!define TEST_SYSTEM {fit}\n|fit|\n",
        "Old/content.txt",
        "!define who {old}\n",
        "Old/properties.xml",
        "<properties><SymbolicLinks><Kid>Lib.TestShared</Kid></SymbolicLinks></properties>");

    assertThat(compare(folder)).isEmpty();
    assertThat(WikiReader.read(folder).value())
        .extracting(SlimPage::path)
        .contains("One.Again", "Old.Kid", "Lib.NoTest", "One.SuiteTearDown")
        .doesNotContain("Lib.TestShared", "One.TestFit");
  }

  /** Compares all pages, and returns the paths of those that FitNesse crashes on. */
  private static List<String> compare(Path root) {
    Map<String, WikiPage> theirs = FitNesseJudge.slimPages(root);
    Outcome<List<SlimPage>> ours = WikiReader.read(root);
    assertThat(ours.diagnostics()).allMatch(d -> d.message().contains("byte-order mark"));
    assertThat(ours.value()).extracting(SlimPage::path).containsExactlyElementsOf(theirs.keySet());

    List<String> crashes = new ArrayList<>();
    SoftAssertions softly = new SoftAssertions();
    for (SlimPage page : ours.value()) {
      FitNesseJudge.tablesOf(theirs.get(page.path()))
          .ifPresentOrElse(
              expected -> compare(page, expected, softly), () -> crashes.add(page.path()));
    }
    softly.assertAll();
    return crashes;
  }

  private static void compare(
      SlimPage page, List<List<List<String>>> expected, SoftAssertions softly) {
    List<String> ours = cells(FitNesseJudge.comparable(Wikis.texts(page.tables())));
    List<String> theirs = cells(expected);
    softly.assertThat(ours.size()).as("cells of " + page.path()).isEqualTo(theirs.size());
    for (int i = 0; i < ours.size() && ours.size() == theirs.size(); i++) {
      softly.assertThat(ours.get(i)).as(page.path()).isEqualTo(theirs.get(i));
    }
  }

  private static List<String> cells(List<List<List<String>>> tables) {
    List<String> cells = new ArrayList<>();
    for (List<List<String>> table : tables) {
      table.forEach(
          row -> Stream.concat(row.stream(), Stream.of("(end of row)")).forEach(cells::add));
      cells.add("(end of table)");
    }
    return cells;
  }

  private void unpackFitNessesOwnWiki() throws Exception {
    Path jar = Path.of(WikiPage.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      copy(files.getPath("Resources/FitNesseRoot"), folder);
    }
  }

  private static void makeSlimTest(Path file) throws IOException {
    if (file.endsWith("properties.xml")) {
      Files.writeString(file, "<properties><Test/></properties>");
    } else if (file.endsWith("content.txt") || file.toString().endsWith(".wiki")) {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\r", "");
      String body = text.substring(PageProperties.frontMatterLength(text));
      String front = file.endsWith("content.txt") ? "" : "---\nTest\n---\n";
      Files.writeString(file, front + Wikis.SLIM + body.replace("TEST_SYSTEM", "SYSTEM"));
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file).toString());
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }
}
