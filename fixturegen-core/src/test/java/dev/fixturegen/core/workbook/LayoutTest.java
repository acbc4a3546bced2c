package dev.fixturegen.core.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.testing.TestJvm;
import dev.fixturegen.db.internal.workbook.Spec;
import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.db.internal.workbook.Spec.Entry;
import dev.fixturegen.db.internal.workbook.Spec.Line;
import dev.fixturegen.db.internal.workbook.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a sheet is laid out, it gives the same test or an error at the cell. */
class LayoutTest {
  private static final String PLAIN =
      """
      Test Scenario    | 1
      Feature Name     | Move
      Preconditions
                       | Chart
                       | Site
                       | north
                       | south
                       | Box
                       | Status
                       | box
                       | Volume
                       | Volume# | Box#
                       | 1       | 1
      Processing
                       | RunSql
                       | Sql
                       | SELECT 1
                       | RunSql
                       | Box# | Sql
                       | 1    | SELECT 2
      Expected Results
                       | Volume
                       | Volume# | Box#
      unchanged        | 1       | 1
      unchanged        | 1       | 1
                       | Box
                       | Box#
      unchanged        | 1
      """;
  private static final String MEANING =
      "Move 1: CHART [north] [south] BOX [box] VOLUME [1 1] com.acme.RunSql [SELECT 1] com.acme.RunSql [1 SELECT 2]"
          + " VOLUME unchanged[1 1] unchanged[1 1] BOX unchanged[1]";

  @TempDir Path folder;

  static Stream<Named<Sheets>> variants() {
    String names = "(?m)^ +\\| (Chart|Box|Volume|RunSql)$";
    return Stream.of(
        Named.of("no blank rows and no fills", sheet(PLAIN)),
        Named.of("as .xls", new Sheets(new HSSFWorkbook()).sheet("S", PLAIN)),
        Named.of("blank rows between blocks", sheet(PLAIN.replaceAll(names, "\n$0"))),
        Named.of("a blank row after every row", sheet(PLAIN.replace("\n", "\n\n"))),
        Named.of("filled names", sheet(PLAIN.replaceAll(names, "|*$1"))),
        Named.of("every cell filled", sheet(PLAIN.replace("| ", "|*"))),
        Named.of("a title", sheet("Tests of the archive\n| Spring release\n\n" + PLAIN)),
        Named.of(
            "colons", sheet(PLAIN.replaceAll("Scenario|Name|Preconditions|Processing", "$0:"))),
        Named.of(
            "other case and number",
            sheet(
                PLAIN
                    .replace("Expected Results", "EXPECTED RESULT")
                    .replace("RunSql", "run sql")
                    .replace("Volume\n", "VOLUMES\n")
                    .replace("Box#", "BOX #")
                    .replace("unchanged", "Unchanged"))),
        Named.of(
            "remarks",
            sheet(PLAIN.replace("| south", "| south | # the old one\n# next | comes | this"))),
        Named.of("formulas", sheet(PLAIN.replace("unchanged        | 1", "unchanged | =B13"))),
        Named.of(
            "merged cells",
            sheet(PLAIN.replace("1\nunchanged        | 1       | 1", "1\n| 1"))
                .merge("A3:A13", "A14:E14", "B11:C11", "A24:A25", "C24:C25")));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void aVariantMeansTheSame(Sheets sheets) throws Exception {
    Project project = sheets.saveIn(Sheets.project(folder));

    assertThat(project.generate()).isEmpty();
    assertThat(meaning(project)).isEqualTo(MEANING);
  }

  @Test
  void oneBuildReportsEveryMistakeAtItsCell() throws IOException {
    Project project =
        sheet(
                """
                Preconditions
                | Boxx
                | Box#
                | 1
                | Volume
                | Volume# | Archivd on | Archived on | Crate#
                | 1       | x          | 03/04/2058
                | =1/0    |            |             |        | stray
                Procesing
                | RunSql
                | Sql | Colour
                | x   | red
                Expected Results
                | Volume
                | Volume#
                craeted | 1
                        | 1
                deleted | 9
                """)
            .sheet("Notes", "Nothing | here")
            .saveIn(Sheets.project(folder));

    assertThat(project.generate())
        .map(
            line -> line.lines().findFirst().orElseThrow().replaceFirst(" book.xlsx\\S+ Sheet", ""))
        .containsExactly(
            "NOTE 'Notes' is skipped: its column A names no Preconditions, Processing or Expected Results.",
            "ERROR 'S', B2: There is no table 'Boxx'. Did you mean BOX?",
            "ERROR 'S', C6: VOLUME has no column 'Archivd on'. Did you mean ARCHIVED_ON?",
            "ERROR 'S', E6: VOLUME has no key or number column for 'Crate#', such as crate_no or crate_id. Did you mean CHART_NO?",
            "ERROR 'S', D7: ARCHIVED_ON is date, and '03/04/2058' is ambiguous: it can be 2058-04-03 or 2058-03-04. Write one of those, or set fixturegen.dateFormat.",
            "ERROR 'S', B8: The cell cannot be read: it shows the error #DIV/0!. Mend its formula.",
            "WARNING 'S', F8: The cell is under no heading, so it is ignored. Start a remark with #.",
            "ERROR 'S', A9: 'Procesing' is not a section. Did you mean Processing? Start a remark with #.",
            "ERROR 'S', C11: com.acme.RunSql has no public setColour for 'Colour'. The class should look like this:",
            "ERROR 'S', A16: 'craeted' is not created, updated, deleted or unchanged. Did you mean created?",
            "ERROR 'S', A17: Write created, updated, deleted or unchanged here.",
            "ERROR 'S', B18: Volume 9 is not in Preconditions or Processing, and no expected row creates it.");
  }

  @Test
  void aTestThatHasSlippedAColumnIsNotSkipped() throws IOException {
    assertThat(sheet(PLAIN.replaceAll("(?m)^", "|")).saveIn(Sheets.project(folder)).generate())
        .singleElement()
        .asString()
        .startsWith("ERROR book.xlsx:[3,2] Sheet 'S', B3: Sections are named in column A.");
  }

  @Test
  void aWorkbookThatLibreOfficeSavedMeansWhatItsOriginalDoes() throws IOException {
    Path example = Path.of("../it/archive/src");
    Project project =
        new Project(folder)
            .copy(example.resolve("main/resources"), "src/main/resources")
            .copy(example.resolve("test/specs"), "src/test/specs")
            .copy(Path.of("src/test/resources/workbook/libreoffice"), "src/test/specs")
            .file("src/test/specs/~$volumes.xlsx", "a lock file");
    for (String action : List.of("AddVolume", "ShipBox")) {
      String java =
          Files.readString(example.resolve("test/java/com/acme/archive/" + action + ".java"));
      project.file("src/test/java/" + action + ".java", java.replace(".archive;", ";"));
    }

    assertThat(project.generate()).isEmpty();
    assertThat(List.of("Modern", "Old"))
        .map(name -> sections(project, name))
        .containsOnly(sections(project, "Volumes"));
  }

  @Test
  void theClassThatAnErrorPrintsIsTheOneThatTheSheetNeeds() throws IOException {
    Project project =
        sheet(
                "Processing\n| Ship box\n| Box# | Archived on\n| 1 | 1.2.2027\nExpected Results\n| Volume\n| Box#")
            .saveIn(Sheets.project(folder));

    String error = project.generate().get(0);

    assertThat(error)
        .startsWith("ERROR book.xlsx:[2,2] Sheet 'S', B2: There is no action com.acme.ShipBox.");
    assertThat(error)
        .contains("public void setBox(String value)", "public void setArchivedOn(String value)");
    project
        .file("src/test/java/com/acme/ShipBox.java", error.substring(error.indexOf("package")))
        .build();
    assertThat(project.path("target/fixturegen/specs/Book/S.xml"))
        .content()
        .contains(">2027-02-01<");
  }

  @Test
  void anActionMayInheritItsMethodsOrTakeNothing() throws Exception {
    Project project =
        sheet(
                "Processing\n| Nightly\n| Retry\n| Sql\n| x\n\n| Nightly\nExpected Results\n| Box\n| Box#")
            .saveIn(Sheets.project(folder))
            .file(
                "src/test/java/com/acme/Retry.java",
                "package com.acme; public class Retry extends RunSql {}")
            .file(
                "src/test/java/com/acme/Nightly.java",
                "package com.acme; public class Nightly { public void execute() {} }");

    assertThat(project.generate()).isEmpty();
    assertThat(meaning(project))
        .isEqualTo("book S: com.acme.Nightly [] com.acme.Retry [x] com.acme.Nightly [] BOX");
  }

  /** The XML of the example's first sheet, less the values that labels have there. */
  private static String sections(Project project, String workbook) {
    String xml =
        contentOf(
            project.path("target/fixturegen/specs/" + workbook + "/NewBox.xml").toFile(), UTF_8);
    return xml.substring(xml.indexOf("<preconditions>")).replaceAll("(text=\"\\d\">)[^<]*", "$1");
  }

  private static Sheets sheet(String text) {
    return new Sheets().sheet("S", text);
  }

  private static String meaning(Project project) throws Exception {
    try (TestJvm jvm = project.start()) {
      Spec spec = jvm.inside(() -> SpecReader.read("specs/Book/S.xml"));
      StringBuilder text = new StringBuilder(spec.feature() + " " + spec.scenario() + ":");
      for (Block block :
          Stream.of(spec.preconditions(), spec.processing(), spec.expected())
              .flatMap(List::stream)
              .toList()) {
        text.append(' ').append(block.name());
        for (Line line : block.lines()) {
          text.append(' ').append(line.verb() == null ? "" : line.verb().word());
          text.append(line.entries().stream().map(Entry::text).collect(joining(" ", "[", "]")));
        }
      }
      return text.toString();
    }
  }
}
