package dev.fixturegen.core.wiki;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WikiReaderTest {
  @TempDir Path root;

  @Test
  void eachCellPointsAtItsTextInTheFileThatHoldsIt() {
    Wikis.write(
        root,
        "SetUp.wiki",
        "\n|import|\n",
        "Part.wiki",
        "!define row {|  in a variable|\n}\n",
        "Pay.wiki",
        "---\r\nTest\r\n---\r\n!include Part\r\n!| a | !-b-! |\r\n\r\n${row}");

    assertThat(onlyPage().tables().stream().flatMap(t -> t.rows().get(0).stream()))
        .containsExactly(
            cell("import", "SetUp.wiki", 2, 2),
            cell("a", "Pay.wiki", 5, 4),
            cell("b", "Pay.wiki", 5, 8),
            cell("in a variable", "Part.wiki", 1, 17));
  }

  @Test
  void aTestKnowsItsSuiteSetUpsFromTheNearestOutwards() {
    Wikis.write(
        root,
        "SuiteSetUp.wiki",
        "|outer|\n",
        "A.wiki",
        "!define ALL_UNCLE_SUITE_SETUPS {true}\n",
        "A/SuiteSetUp.wiki",
        "|inner|\n",
        "A/TestIt.wiki",
        "|test|\n");

    SlimPage test = WikiReader.read(root).value().get(1);

    assertThat(Stream.iterate(test, Objects::nonNull, SlimPage::suiteSetUp))
        .extracting(SlimPage::path)
        .containsExactly("A.TestIt", "A.SuiteSetUp", "SuiteSetUp");
  }

  @Test
  void variablesAndPagesMayComeFromOutsideAndTheCallerLearnsOfIt() throws IOException {
    Path wiki =
        Wikis.write(
            root.resolve("FitNesseRoot"),
            "_root.wiki",
            "---\nSymbolicLinks\n  Far: file:other/Suite\n---\n");
    Wikis.write(root.resolve("other/Suite"), "_root.wiki", "", "TestFar.wiki", "|${REGION}|\n");
    Files.writeString(root.resolve("plugins.properties"), "TEST_SYSTEM=slim");
    List<Path> consulted = new ArrayList<>();
    Surroundings surroundings =
        new Surroundings() {
          @Override
          public Optional<String> variable(String name) {
            return Optional.of("north").filter(value -> name.equals("REGION"));
          }

          @Override
          public void consulted(Path path) {
            consulted.add(path);
          }
        };

    SlimPage page = WikiReader.read(wiki, surroundings).value().get(0);

    assertThat(page.path()).isEqualTo("Far.TestFar");
    assertThat(page.tables().get(0).firstCell().text()).isEqualTo("north");
    assertThat(consulted).contains(root.resolve("plugins.properties"), root.resolve("other/Suite"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          |a|~|b| note~      ; [2,4]  ; 'note' follows the last |
          |a|~|b|c~|d|~      ; [2,4]  ; Add the missing |
          |a|\u00a0~         ; [1,4]  ; a no-break space
          |a|MerchantId|~    ; [1,4]  ; 'MerchantId' is a WikiWord
          |a|~| ann@x.ch |~  ; [2,3]  ; holds an e-mail address
          |1--2--3|~         ; [1,2]  ; holds a URL or wiki markup
          |http://x.ch|~     ; [1,2]  ; holds a URL or wiki markup
          !|${nowhere}|~     ; [1,3]  ; No page defines ${nowhere}
          !|${=1/=}|~        ; [1,3]  ; has no value
          !include Missing~  ; [1,10] ; includes nothing for 'Missing'
          !include TestIt~   ; [1,10] ; Including 'TestIt' leads back to this line
          !define x {${x}}~${x} ; [1,12] ; ${x} leads back to itself
          !|a|!-b|~          ; [1,5]  ; No -! closes this !-
          !define x {a~|b|~  ; [1,11] ; Nothing closes this value
          """)
  void whatFitNesseGetsSilentlyWrongIsWarnedOfInPlace(String markup, String place, String words) {
    Wikis.write(root, "TestIt.wiki", markup.replace('~', '\n'));

    assertThat(onlyPage().warnings())
        .singleElement()
        .asString()
        .startsWith(root.resolve("TestIt.wiki") + ":" + place)
        .contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "!|MerchantId|ann@x.ch|\n",
        "^|MerchantId|\n",
        "|!-MerchantId-!| \n",
        "|comment|\n|WikiWord|\n",
        "{{{\n|a|b\n}}}\n"
      })
  void soundMarkupDrawsNoWarning(String markup) {
    Wikis.write(root, "TestIt.wiki", markup);

    assertThat(onlyPage().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, '[1,1] The file starts with a byte-order mark'",
    "UTF-16LE, true, '[1,1] The file is UTF-16'",
    "UTF-16BE, false, '[1,1] The file is UTF-16'",
    "windows-1252, false, '[2,3] The file is not UTF-8 but probably Windows-1252'"
  })
  void aWrongEncodingIsNamedAndTheMeantTableIsStillFound(String charset, boolean mark, String words)
      throws IOException {
    Path file = Wikis.write(root).resolve("TestIt.wiki");
    Files.write(file, ((mark ? "\uFEFF" : "") + "|Insert city|\n|Zürich|\n").getBytes(charset));

    assertThat(onlyPage().warnings()).singleElement().asString().contains(words, "as UTF-8");
    assertThat(Wikis.texts(WikiReader.tablesMeantIn(file)))
        .containsExactly(List.of(List.of("Insert city"), List.of("Zürich")));
  }

  @Test
  void aByteOrderMarkThatCostsTheWikiItsTestsIsWarnedOfRegardless() {
    Wikis.write(
        root,
        "_root.wiki",
        "\uFEFF" + Wikis.SLIM,
        "Pay.wiki",
        "\uFEFF---\nTest\n---\n|a|\n",
        "Note.wiki",
        "\uFEFFtext");

    assertThat(WikiReader.read(root).diagnostics())
        .extracting(warning -> warning.position().file())
        .containsExactly(root.resolve("Pay.wiki"), root.resolve("_root.wiki"));
  }

  @Test
  void htmlThatCrashesFitNesseCostsOnlyItsOwnPage() {
    Wikis.write(root, "TestEmpty.wiki", "!-<table></table>-!\n", "TestIt.wiki", "|b|\n");
    Outcome<List<SlimPage>> read = WikiReader.read(root);

    assertThat(read.value()).extracting(page -> page.tables().size()).containsExactly(0, 1);
    assertThat(read.diagnostics())
        .singleElement()
        .asString()
        .contains("TestEmpty.wiki:[1,", "HTML parser fails");
  }

  @Test
  void soAreLineEndsAndBlanksThatHideTheFrontMatter() {
    Wikis.write(
        root, "Mac.wiki", "---\rTest\r---\r|a|\r", "Padded.wiki", "--- \nTest\n--- \n|a|\n");

    assertThat(WikiReader.read(root).diagnostics())
        .extracting(Diagnostic::message)
        .satisfiesExactly(
            mac -> assertThat(mac).contains("CR alone"),
            padded -> assertThat(padded).contains("A blank follows a ---"));
    assertThat(WikiReader.textsOf(root).diagnostics()).hasSize(2);
  }

  @Test
  void brokenPropertiesCostOnlyTheirOwnPage() {
    Wikis.write(
        root,
        "Old/content.txt",
        "|a|\n",
        "Old/properties.xml",
        "<properties>\n<Test>",
        "TestIt.wiki",
        "|b|\n");

    Outcome<List<SlimPage>> read = WikiReader.read(root);

    assertThat(read.value()).extracting(SlimPage::path).containsExactly("TestIt");
    assertThat(read.diagnostics())
        .singleElement()
        .asString()
        .contains("properties.xml:[2,", "not well-formed");
  }

  @Test
  void aFileOfTablesIsPlainTextInAnyUsualEncoding() throws IOException {
    String text =
        "# rules\r\n|Scramble|MerchantId|\r\n|ann@x.ch|${x} &lt; é|!- a|b -!|\r\n\r\nprose\r\n!|second|  ";
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text).getBytes(UTF_8),
            text.getBytes(UTF_16),
            text.getBytes("windows-1252"))) {
      Outcome<List<WikiTable>> read =
          WikiReader.tablesOf(Files.write(root.resolve("rules"), bytes));

      assertThat(read.diagnostics()).isEmpty();
      assertThat(Wikis.texts(read.value()))
          .containsExactly(
              List.of(
                  List.of("Scramble", "MerchantId"), List.of("ann@x.ch", "${x} &lt; é", " a|b ")),
              List.of(List.of("second")));
    }
  }

  @Test
  void inAFileOfTablesABrokenRowOrAMissingFileIsAnError() throws IOException {
    Path file = Files.writeString(root.resolve("rules"), "|a|\n|b|c\n");

    assertThat(WikiReader.tablesOf(file).diagnostics())
        .singleElement()
        .matches(Diagnostic::isError)
        .asString()
        .contains(":[2,4]");
    assertThat(WikiReader.tablesOf(root.resolve("absent")).hasErrors()).isTrue();
  }

  private SlimPage onlyPage() {
    List<SlimPage> pages = WikiReader.read(root).value();
    assertThat(pages).hasSize(1);
    return pages.get(0);
  }

  private Cell cell(String text, String file, int line, int column) {
    return new Cell(text, new Position(root.resolve(file), line, column));
  }
}
