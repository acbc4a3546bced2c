package dev.fixturegen.core.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.testing.TestJvm;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated tests under JUnit, on a database that has rows of its own. */
@ParameterizedClass
@ValueSource(strings = {"H2", "POSTGRESQL", "SQLSERVER"})
class RunningTest {
  private static final String TEST_CLASS = "com.acme.BookWorkbookTest";
  private static final String SHIP = "UPDATE box SET status = 'OFF' WHERE box_no = :box";
  private static final String ADD = "INSERT INTO box (box_no) VALUES (:box)";
  private static final String DROP = "DELETE FROM box WHERE box_no = :box";
  private static final String IDLE = "SELECT 1";

  @Parameter Server server;
  @TempDir Path folder;
  private ScratchDatabase database;
  private List<String> before;

  @BeforeEach
  void createArchive() throws SQLException {
    database = server.create();
    database.run(
        archive(),
        "INSERT INTO box (box_no) VALUES (1), (2)",
        "INSERT INTO chart VALUES ('old', 'here')",
        "INSERT INTO volume VALUES (1, 'old', 1, '2020-01-01')",
        "INSERT INTO audit VALUES (1, 'old')");
    before = contents();
  }

  @AfterEach
  void requireAllAsItWas() throws SQLException {
    try (ScratchDatabase closing = database) {
      if (closing != null) {
        assertThat(contents()).isEqualTo(before);
      }
    }
  }

  @Test
  void eachVerbPassesWhenTheActionBehavesAndFailsWhenItDoesNot() throws Exception {
    Sheets sheets =
        new Sheets()
            .sheet("created", boxTest(2, ADD, "created | 2"))
            .sheet("updated", boxTest(1, SHIP, "updated | 1 | OFF"))
            .sheet("deleted", boxTest(1, DROP, "deleted | 1"))
            .sheet("unchanged", boxTest(1, IDLE, "unchanged | 1 | ON_SITE"))
            .sheet("not created", boxTest(2, IDLE, "created | 2"))
            .sheet("there before", boxTest(1, IDLE, "created | 1"))
            .sheet("not updated", boxTest(1, IDLE, "updated | 1"))
            .sheet("wrongly updated", boxTest(1, SHIP, "updated | 1 | LOST"))
            .sheet("not deleted", boxTest(1, SHIP, "deleted | 1"))
            .sheet("changed", boxTest(1, DROP, "unchanged | 1"))
            .sheet("surplus", boxTest(2, ADD, "unchanged | 1"))
            .sheet("throws", boxTest(2, ADD + "; SELECT nonsense", "created | 2"));

    Map<String, String> results = run(sheets.saveIn(project()));

    assertThat(results.remove("throws"))
        .contains("book.xlsx, sheet 'throws', B8:C8: RunSql.execute() threw ");
    results.replaceAll(
        (sheet, failure) ->
            failure
                .replace("java.lang.AssertionError: book.xlsx, sheet '" + sheet + "', ", "")
                .replaceAll("1\\d{8}", "#")
                .replace("BOX_NO", "box_no")
                .replace("BOX", "box")
                .replace("STATUS", "status"));
    assertThat(results)
        .containsOnly(
            Map.entry("created", ""),
            Map.entry("updated", ""),
            Map.entry("deleted", ""),
            Map.entry("unchanged", ""),
            Map.entry(
                "not created", "A12: expected created, but box has no such row: Box# 2 (#2)."),
            Map.entry(
                "there before",
                "A12: expected created, but the row existed before and was unchanged: box_no #1."),
            Map.entry(
                "not updated", "A12: expected updated, but the row was unchanged: box_no #1."),
            Map.entry("wrongly updated", "C12: Status: expected LOST, but was OFF."),
            Map.entry(
                "not deleted",
                "A12: expected deleted, but the row was updated: box_no #1, status from ON_SITE to"
                    + " OFF."),
            Map.entry("changed", "A12: expected unchanged, but the row was deleted: box_no #1."),
            Map.entry(
                "surplus", "B10: a row of box was created, and no row expects that: box_no #2."));
  }

  @Test
  void labelsMeanTheSameRowsInEverySectionWhoeverNumbersThem() throws Exception {
    Sheets sheets =
        new Sheets()
            .sheet(
                "by the database, children first",
                """
                Preconditions
                | Parcel
                | Shipment# | Weight
                | A | 5
                | B | 6
                | Shipment
                | Shipment#
                | A
                Processing
                | RunSql
                | Shipment# | Sql
                | A | UPDATE parcel SET weight = 7 WHERE shipment_id = (SELECT id FROM shipment WHERE shipment_no = ':shipment')
                Expected Results
                | Parcel
                | Shipment# | Weight
                deleted   | A | 5
                created   | A | 7
                unchanged | B | 6
                """)
            .sheet(
                "by the action",
                """
                Processing
                | RunSql
                | Sql
                | INSERT INTO shipment (shipment_no) VALUES ('S1'), ('S2')
                | INSERT INTO parcel SELECT id, CAST(RIGHT(shipment_no, 1) AS INT) FROM shipment
                Expected Results
                | Shipment
                | Shipment#
                created | 1
                created | 2
                | Parcel
                | Shipment# | Weight
                created | 1 | 2
                created | 2 | 1
                """);

    assertThat(run(sheets.saveIn(project())).values()).containsExactly("", "");
  }

  @Test
  void textsCarryTheScenarioAndTeardownFindsRowsThatNoResultNames() throws Exception {
    Sheets sheets =
        new Sheets()
            .sheet(
                "with feature and scenario",
                """
                Test Scenario | 7
                Feature Name | Add Volume
                Preconditions
                | Chart
                | Chart# | Site
                | 1 | x
                Expected Results
                | Chart
                | Chart no | Site
                unchanged | Add Volume-7-1 | x
                """)
            .sheet(
                "rows that no result names",
                boxTest(
                    2,
                    ADD
                        + "; INSERT INTO audit VALUES (:box, 'new'); INSERT INTO volume VALUES (2,"
                        + " 'old', :box, '2020-01-01')",
                    "created | 2"));

    assertThat(run(sheets.saveIn(project())).values()).containsExactly("", "");
  }

  @Test
  void anOlderRowThatComesToHoldALabelIsNeitherCreatedNorRemoved() throws Exception {
    database.run(
        "CREATE TABLE shelf (id INTEGER PRIMARY KEY, box_no INTEGER REFERENCES box (box_no))",
        "INSERT INTO shelf VALUES (1, NULL)");
    Project project =
        new Sheets()
            .sheet(
                "S",
                boxTest(1, "UPDATE shelf SET box_no = :box", "unchanged | 1")
                    + "\n| Shelf\n| Box#\ncreated | 1")
            .saveIn(project())
            .schema(
                archive()
                    + "CREATE TABLE shelf (id INTEGER PRIMARY KEY, box_no INTEGER REFERENCES box"
                    + " (box_no))");

    assertThat(run(project).get("S"))
        .contains("A15: expected created, but the row existed before and was updated");
    assertThat(database.rows("SELECT * FROM shelf")).containsExactly("1|null");
  }

  @Test
  void theExamplePassesWithItsOwnActions() throws Exception {
    Path example = Path.of("../it/archive/src");
    Project project =
        new Project(folder)
            .copy(example.resolve("main/resources"), "src/main/resources")
            .copy(example.resolve("test/specs"), "src/test/specs")
            .on(database);
    for (String source : List.of("main/Archive", "test/AddVolume", "test/ShipBox")) {
      String java =
          Files.readString(
              example.resolve(source.replace("/", "/java/com/acme/archive/") + ".java"));
      project.file(
          "src/test/java/" + source + ".java", java.replace("com.acme.archive", "com.acme"));
    }

    try (TestJvm jvm = project.build().start()) {
      assertThat(jvm.junit("com.acme.VolumesWorkbookTest"))
          .isEqualTo(Map.of("New box", "", "Ship a box", ""));
    }
  }

  @Test
  void aHundredTestsThatAllSayBoxOneRunInParallel() throws Exception {
    Sheets sheets = new Sheets();
    for (int i = 0; i < 100; i++) {
      sheets.sheet(
          "S" + i,
          i % 2 == 0 ? boxTest(1, SHIP, "updated | 1 | OFF") : boxTest(2, ADD, "created | 2"));
    }
    Project project =
        sheets
            .saveIn(project())
            .file(
                "src/test/resources/junit-platform.properties",
                """
                junit.jupiter.execution.parallel.enabled = true
                junit.jupiter.execution.parallel.config.strategy = fixed
                junit.jupiter.execution.parallel.config.fixed.parallelism = 6
                """);

    assertThat(run(project))
        .hasSize(100)
        .allSatisfy((sheet, failure) -> assertThat(failure).isEmpty());
  }

  @Test
  void anActionJoinsTheTransactionThatRollbackUndoes() throws Exception {
    Project project =
        new Sheets()
            .sheet("S", boxTest(2, ADD, "created | 2"))
            .saveIn(project().setting("cleanup", "rollback"));

    assertThat(run(project)).isEqualTo(Map.of("S", ""));
  }

  @Test
  void preloadedTestsSkipTheirInsertsAndCanRunAgain() throws Exception {
    Project project =
        new Sheets()
            .sheet("ship", boxTest(1, SHIP, "updated | 1 | OFF"))
            .sheet("drop", boxTest(1, DROP, "deleted | 1"))
            .sheet("add", boxTest(2, ADD, "created | 2"))
            .sheet(
                "with parents that are there and that are not",
                """
                Preconditions
                | Volume
                | Volume# | Chart no
                | 1 | old
                | 2 | it's \\ new
                | Parcel
                | Shipment#
                | 1
                Expected Results
                | Parcel
                | Shipment#
                unchanged | 1
                """)
            .saveIn(project().setting("preloaded", "true"));
    assertThat(run(project).values())
        .allMatch(failure -> failure.contains("Run this build's preload.sql"));

    database.run(Files.readString(project.path("target/fixturegen/specs/preload.sql")));
    List<String> loaded = contents();
    assertThat(run(project))
        .hasSize(4)
        .allSatisfy((sheet, failure) -> assertThat(failure).isEmpty());
    assertThat(contents()).isEqualTo(loaded).hasSize(before.size() + 9);

    assertThat(run(project.setting("preloaded", "false")).values()).containsOnly("");
    database.run(Files.readString(project.path("target/fixturegen/specs/unload.sql")));
  }

  private static String boxTest(int box, String sql, String expected) {
    return "Preconditions\n| Box\n| Box#\n| 1\nProcessing\n| RunSql\n| Box# | Sql\n| %s | %s\nExpected Results\n| Box\n| Box# | Status\n%s"
        .formatted(box, sql, expected);
  }

  private Project project() {
    return Sheets.project(folder).schema(archive()).on(database);
  }

  /** The preload scripts are written in the schema's dialect, so it must be the server's. */
  private String archive() {
    return server == Server.SQLSERVER ? Sheets.TRANSACT_ARCHIVE : Sheets.ARCHIVE;
  }

  private static Map<String, String> run(Project project) throws Exception {
    try (TestJvm jvm = project.build().start()) {
      return jvm.junit(TEST_CLASS);
    }
  }

  private List<String> contents() throws SQLException {
    List<String> rows = new ArrayList<>();
    for (String table : List.of("chart", "box", "volume", "shipment", "parcel", "audit")) {
      database.rows("SELECT * FROM " + table).stream()
          .sorted()
          .forEach(row -> rows.add(table + " " + row));
    }
    return rows;
  }
}
