package dev.fixturegen.core.wiki;

import static org.assertj.core.api.Assertions.assertThat;

import fitnesse.wiki.WikiPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;
import util.FileUtil;

/** Compares our reader with FitNesse on pages that no tester would write. */
class RandomPagesTest {
  private static final List<String> WORDS =
      List.of(
          "a",
          "card type",
          " ",
          "  ",
          "\t",
          "\u00a0",
          "1",
          "-5",
          "18.50",
          "é",
          "id?",
          "$x=",
          "$x",
          "&",
          "&lt;",
          "&bar;",
          "<",
          ">",
          ".",
          ",",
          ":",
          "-",
          "_",
          "#",
          "*",
          "!",
          "'",
          "@",
          "/",
          "MerchantId",
          "Part",
          ".OldPart",
          ">SubPage",
          "CARD_TYPE",
          "aB",
          "a@b.com",
          "jean-tom@x.ch");
  private static final List<String> MARKUP =
      List.of(
          "!-",
          "-!",
          "!- | -!",
          "!-x\ny-!",
          "!-&lt;-!",
          "!-<b>-!",
          "''",
          "'''",
          "--",
          "${v}",
          "${w}",
          "${row}",
          "${none}",
          "${PAGE_NAME}",
          "${",
          "${=",
          "=}",
          "${= 1+2 =}",
          "{",
          "}",
          "{{{",
          "}}}",
          "(",
          ")",
          "[",
          "]",
          "http://x.ch/a",
          "!style_red(",
          "!{k:v}",
          "!(",
          ")!",
          "[[see][Part]]",
          "!c ",
          "!note ",
          "----",
          "!today (yyyy) +1",
          "!img a.png",
          ".#top");
  private static final List<String> LINES =
      List.of(
          "",
          "#",
          "# |a|",
          "!* title",
          "!*> title",
          "!*< title",
          "*!",
          "{{{",
          "}}}",
          "![",
          "![:",
          "![: a:b",
          "]!",
          "a:b",
          "!define v {new}",
          "!define w (${row})",
          "!define v w",
          "!define row [|x|y|\n]",
          "!include Part",
          "!include -c Part",
          "!include Missing",
          "${row}",
          "Some words, and 2 more: AbCd. A1B is it?",
          " * item",
          " 1 item",
          "!1 Heading",
          "!path lib",
          "!-<table><tr><td>-!Plain words, A1B and .OldPart too.\n"
              + "see x.ch or a@b.ch !-</td></tr></table>-!",
          "!-<table><tr><td>raw</td></tr></table>-!");
  private static final String ROOT =
      Wikis.SLIM + "!define v {value}\n!define w {!-a|b-! WikiWord}\n!define row {|c|d|\n}\n";

  private Path folder;

  @BeforeProperty
  void writeTheRestOfTheWiki() throws IOException {
    folder = Files.createTempDirectory("random-pages");
    Wikis.write(
        folder,
        "_root.wiki",
        ROOT,
        "SetUp.wiki",
        "|set up|${v}|",
        "TearDown.wiki",
        "|tear down|${v}|\n",
        "Part.wiki",
        "!define v {leaked}\n|part|${PAGE_NAME}|\n");
  }

  @AfterProperty
  void deleteTheWiki() throws IOException {
    FileUtil.deleteFileSystemDirectory(folder.toFile());
  }

  @Property(tries = 1000, seed = "20260313", shrinking = ShrinkingMode.OFF)
  void pagesOfTablesAndMarkupYieldTheSameCells(@ForAll("pages") String page) {
    Wikis.write(folder, "_root.wiki", ROOT, "TestIt.wiki", page);
    List<WikiTable> ours = WikiReader.read(folder).value().get(0).tables();
    WikiPage theirs = FitNesseJudge.root(folder).getChildPage("TestIt");

    Optional<List<List<List<String>>>> expected = FitNesseJudge.tablesOf(theirs);
    Statistics.collect(expected.filter(tables -> tables.size() > 2).isPresent());
    Statistics.coverage(tables -> tables.check(true).percentage(share -> share > 50));
    expected.ifPresent(
        tables -> assertThat(FitNesseJudge.comparable(Wikis.texts(ours))).isEqualTo(tables));
  }

  /** Prose reaches a fixture only from within a table that is written in HTML. */
  @Property(tries = 1000, seed = "20261220", shrinking = ShrinkingMode.OFF)
  void proseYieldsTheSameHtml(@ForAll("prose") String prose) {
    String page = "!-<table><tr><td>-!" + prose + " !-</td></tr></table>-!\n";
    Wikis.write(folder, "_root.wiki", ROOT, "TestIt.wiki", page);

    List<WikiTable> ours = WikiReader.read(folder).value().get(0).tables();

    assertThat(FitNesseJudge.tablesOf(FitNesseJudge.root(folder).getChildPage("TestIt")))
        .contains(FitNesseJudge.comparable(Wikis.texts(ours)));
  }

  @Provide
  Arbitrary<String> prose() {
    Arbitrary<String> plain = Arbitraries.of(" ", " ", "\n", "word ", "a", "Given", "1", "Ärger");
    Arbitrary<String> quoted = Arbitraries.of("'", "''", "'''", "''so''", "'''Very much'''");
    Arbitrary<String> odd =
        Arbitraries.of("-", "-t", ".", ",", ":", "/", "(", ")", "\"", "%", "*", "@x.ch", "http");
    return Arbitraries.frequencyOf(Tuple.of(5, plain), Tuple.of(2, quoted), Tuple.of(2, odd))
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> pages() {
    Arbitrary<String> text =
        Arbitraries.frequencyOf(
                Tuple.of(3, Arbitraries.of(WORDS)), Tuple.of(1, Arbitraries.of(MARKUP)))
            .list()
            .ofMaxSize(3)
            .map(parts -> String.join("", parts));
    Arbitrary<String> row =
        Combinators.combine(
                Arbitraries.of("", "", "", "", "!", "!", "^", "-", "-!", "-^", " "),
                text.list().ofMinSize(1).ofMaxSize(3),
                Arbitraries.of("|", "|", "|", "|", "|", "|", "| ", "|\r", "", "|x"))
            .as((start, cells, end) -> start + "|" + String.join("|", cells) + end);
    return Arbitraries.frequencyOf(
            Tuple.of(6, row), Tuple.of(3, Arbitraries.of(LINES)), Tuple.of(1, text))
        .list()
        .ofMinSize(3)
        .ofMaxSize(10)
        .map(lines -> String.join("\n", lines))
        // FitNesse never finishes a plain text table that starts inside a cell.
        .filter(
            page ->
                !page.contains("![")
                    || !page.matches("(?s).*(!c |!note |!\\(|----|\\$\\{(?!\\w+})).*"));
  }
}
