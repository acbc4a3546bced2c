package dev.fixturegen.core.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebuildTest {
  private static final String SCHEMA =
      "CREATE TABLE shop (id INT PRIMARY KEY, name VARCHAR(9), city VARCHAR(9)); CREATE TABLE till (id INT PRIMARY KEY);";
  private static final String SHOP = "|Insert shop|\n|name|\n|Corner|\n";
  private static final String TILL = "|Insert till|\n|id|\n|1|\n";

  @TempDir Path base;
  private Project project;
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void layOutProject() {
    project = new Project(base).schema(SCHEMA).page("Shop", SHOP).page("Till", TILL);
  }

  @Test
  void withNoChangeNothingIsReadOrWrittenAndWarningsAreRepeated() throws IOException {
    project.page("Typo", "|Insert ship|\n|id|\n|1|\n");
    List<String> warnings = project.generate();
    Files.setLastModifiedTime(project.path("FitNesseRoot/Pages/Shop.wiki"), FileTime.fromMillis(0));
    project.file("FitNesseRoot/files/testResults/Pages.Shop/1.xml", "history");
    Map<Path, FileTime> before = times();

    assertThat(rebuild()).isEmpty();
    assertThat(log).containsExactly("Nothing has changed");
    assertThat(times()).isEqualTo(before);
    assertThat(project.generate()).hasSize(1).isEqualTo(warnings);
  }

  @Test
  void anEditRewritesOnlyItsClassAndDoesNotReadTheScriptsAgain() {
    rebuild();
    project.page("Shop", SHOP.replace("name", "city"));

    assertThat(rebuild()).containsExactly("InsertShop.java");
    assertThat(log.get(0)).endsWith("Shop.wiki changed");
    assertThat(log).noneMatch(line -> line.startsWith("Reading the schema"));
  }

  @Test
  void aLargeWikiReportsAMistakeOnAnyPageAndRebuildsAlike() {
    for (int i = 0; i < 250; i++) {
      project.page("Many" + i, SHOP + "|Other|\n".repeat(10));
    }
    project.page("Many99", SHOP.replace("Corner", "Far too long"));
    assertThat(project.generate()).singleElement().asString().startsWith("ERROR Many99.wiki:[6,2]");

    project.page("Many99", SHOP);
    rebuild();
    assertThat(log).filteredOn(line -> line.startsWith("Reading the schema")).hasSize(1);
    project.page("Many99", SHOP.replace("name", "city"));
    assertThat(rebuild()).containsExactly("InsertShop.java");
    assertThat(project.generated().resolve("InsertShop.java"))
        .content()
        .contains("setCity", "setName");
  }

  @Test
  void aNewPageChangesItsOwnClassesAndThePagesThatLookedForIt() {
    project.page("Till", "!include .Pages.Late\n" + TILL).page("Hidden", SHOP);
    rebuild();

    project.page("New", SHOP.replace("name", "city"));
    assertThat(rebuild()).containsExactly("InsertShop.java");
    assertThat(project.generated().resolve("InsertShop.java"))
        .content()
        .contains("setCity", "setName", "Pages.Hidden", "Pages.New", "Pages.Shop");

    project.file("FitNesseRoot/Pages/Late.wiki", "|Count tills|\n|count?|\n|0|\n");
    assertThat(rebuild()).contains("CountTills.java");
  }

  @Test
  void aPageThatAsksNothingNewChangesOnlyTheListOfPages() throws IOException {
    for (int i = 1; i < 10; i++) {
      project.page("Shop" + i, SHOP);
    }
    rebuild();
    Path source = project.generated().resolve("InsertShop.java");
    String ten = Files.readString(source);

    project.page("Bar", SHOP);
    assertThat(rebuild()).containsExactly("InsertShop.java");
    assertThat(source)
        .hasContent(
            ten.replace(" for:\n", " for:\n * - Pages.Bar\n")
                .replace("Pages.Shop9", "and more pages"));

    Files.delete(project.path("FitNesseRoot/Pages/Bar.wiki"));
    assertThat(rebuild()).containsExactly("InsertShop.java");
    assertThat(source).hasContent(ten);
  }

  @Test
  void anEditThatKeepsSizeAndTimeIsNoticed() throws IOException {
    rebuild();
    Path page = project.path("FitNesseRoot/Pages/Shop.wiki");
    FileTime time = Files.getLastModifiedTime(page);
    project.page("Shop", SHOP.replace("name", "city"));
    Files.setLastModifiedTime(page, time);

    assertThat(rebuild()).containsExactly("InsertShop.java");
  }

  @Test
  void aChangedSettingTemplateOrVariableIsNoticed() {
    project
        .setting("dateFormat", "dd/MM/yyyy")
        .file("out.template", "[body]\n{name}\n")
        .page("File", "|Write file|out.template|target/out.txt|\n|name|\n|a|\n")
        .page("Variable", "|Insert shop|\n|${rebuild.column}|\n|a|\n");
    System.setProperty("rebuild.column", "name");
    try {
      rebuild();
      System.setProperty("rebuild.column", "city");
      assertThat(rebuild()).containsExactly("InsertShop.java");
      project.setting("dateFormat", "MM/dd/yyyy");
      assertThat(rebuild()).isEmpty();
      assertThat(log.get(0)).contains("configuration");
      project.file("out.template", "[body]\n{other}\n");
      assertThat(project.generate()).anyMatch(line -> line.startsWith("ERROR File.wiki"));
    } finally {
      System.clearProperty("rebuild.column");
    }
  }

  @Test
  void aChangedLiveDatabaseIsNoticed() throws Exception {
    Files.delete(project.path("src/main/resources/schema.sql"));
    try (ScratchDatabase database = Server.H2.create();
        Connection connection = DriverManager.getConnection(database.url())) {
      connection.createStatement().execute(SCHEMA);
      project.on(database);
      assertThat(rebuild()).contains("InsertShop.java");
      assertThat(rebuild()).isEmpty();
      connection.createStatement().execute("ALTER TABLE shop DROP COLUMN name");

      assertThat(project.generate()).singleElement().asString().startsWith("ERROR Shop.wiki:[5,2]");
    }
  }

  @Test
  void aTableThatGoesTakesItsSourceAndClassAlongButNothingElse() throws IOException {
    project.build().file("target/generated-test-sources/fixturegen/Notes.txt", "mine");
    project.page("Till", "No table any more.");

    assertThat(rebuild())
        .containsExactlyInAnyOrder("InsertTill.java", "InsertTill.class", "default.classes");
    assertThat(project.path("target/test-classes/InsertTill.class")).doesNotExist();
    assertThat(project.path("target/test-classes/InsertShop.class")).exists();
    assertThat(project.generated().resolve("Notes.txt")).exists();
  }

  @Test
  void aHandWrittenClassTakesOverAndHandsBack() throws IOException {
    project.build().file("src/test/java/InsertTill.java", "public class InsertTill {}");
    assertThat(rebuild()).contains("InsertTill.java", "InsertTill.class");
    assertThat(project.generated().resolve("InsertTill.java")).doesNotExist();

    project.file("src/test/java/Unrelated.java", "class Unrelated {}");
    assertThat(rebuild()).isEmpty();
    assertThat(log).containsExactly("Nothing has changed");

    Files.delete(project.path("src/test/java/InsertTill.java"));
    rebuild();
    assertThat(project.generated().resolve("InsertTill.java")).exists();
  }

  @Test
  void aBuildThatStopsWhileWritingIsRepairedByTheNext() throws IOException {
    project.page("Till", "");
    rebuild();
    String shop = Files.readString(project.generated().resolve("InsertShop.java"));
    project.page(
        "Till", "|import|\n|zoo|\n\n|Count shops|\n|count?|\n|0|\n\n|zzz.InsertTill|\n|id|\n|1|\n");
    Path obstacle = Files.createFile(project.generated().resolve("zzz"));
    assertThatThrownBy(this::rebuild).isInstanceOf(BuildException.class);
    assertThat(project.generated().resolve("zoo/CountShops.java")).exists();
    Files.delete(obstacle);
    Files.writeString(project.generated().resolve("InsertShop.java"), "// Generated by");
    project.page("Till", "");

    rebuild();
    assertThat(project.generated().resolve("zoo/CountShops.java")).doesNotExist();
    assertThat(project.generated().resolve("InsertShop.java")).hasContent(shop);
  }

  @Test
  void aStateFileCutShortMeansAFullBuild() throws IOException {
    rebuild();
    Path state = project.path("target/fixturegen/build/default.state");
    Files.write(state, Arrays.copyOf(Files.readAllBytes(state), 100));

    assertThat(rebuild()).isEmpty();
    assertThat(log).anyMatch(line -> line.startsWith("Reading the schema"));
  }

  @Test
  void aWikiWithNoneOfOurTablesNeedsNoSchemaAndGetsNoFile() {
    project
        .schema("this is not SQL (")
        .page("Shop", "|script|Shop|\n|open|WikiWord\n")
        .page("Till", "|Divide|\n|a|b?|\n|1|2|\n");

    assertThat(rebuild()).isEmpty();
    assertThat(project.generate()).isEmpty();
  }

  @Test
  void aPageThatLosesItsOnlyTableOfOursIsWarnedOf() throws IOException {
    project.page("Shop", "|Insert shop|\n|name\n|Corner|\n");
    Files.writeString(
        project.path("FitNesseRoot/Pages/TestWide.wiki"), TILL, StandardCharsets.UTF_16);

    assertThat(project.generate())
        .satisfiesExactly(
            pipe -> assertThat(pipe).startsWith("WARNING Shop.wiki:[5,").contains("missing |"),
            wide -> assertThat(wide).startsWith("WARNING TestWide.wiki:[1,1]").contains("UTF-16"));
  }

  @Test
  void classNamesThatDifferOnlyInCaseAreReported() {
    project.page("Loud", SHOP.replace("shop", "SHOP"));

    assertThat(project.generate())
        .singleElement()
        .asString()
        .contains(
            "Shop.wiki:[4,2] The class InsertShop differs only in case from InsertSHOP",
            "Loud.wiki:[4,2]");
  }

  /** The names of the files that were written or deleted. */
  private List<String> rebuild() {
    log.clear();
    Outcome<List<Path>> outcome = Generator.generate(project.request(), log::add);
    assertThat(outcome.diagnostics()).noneMatch(Diagnostic::isError);
    return outcome.value().stream().map(file -> file.getFileName().toString()).toList();
  }

  private Map<Path, FileTime> times() throws IOException {
    Map<Path, FileTime> times = new HashMap<>();
    try (Stream<Path> files = Files.walk(project.path("target"))) {
      for (Path file : files.toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }
}
