package dev.fixturegen.core.pages;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Manual;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every form, passing and failing, in real FitNesse on every server. */
class TableLanguageTest {
  private static final String SHOP = "|Insert merchant|\n|id|name|\n|1|Shop|\n|2|Shop|\n\n";

  /** Each page, with what its failure must say. */
  private static final Map<String, Wrong> WRONG =
      Map.ofEntries(
          entry(
              "InsertBreaksCheck",
              new Wrong(
                  "|Insert claim entry|\n|amount|id?|\n|-5||\n\n|Count merchant payments|\n|count?|\n|0|\n",
                  "0 wrong, 1 exceptions",
                  "claim_entry",
                  "amount",
                  "-5",
                  "ck_amount")),
          entry(
              "InsertRepeatsKey",
              new Wrong("|Insert merchant|\n|id|\n|OLD|\n", "row 3, id", "merchant_id", "OLD")),
          entry(
              "QueryHasWrongCell",
              new Wrong(
                  SHOP + "|Query: Get merchants by id|1|\n|id|name|\n|1|Stall|\n",
                  "row 3, name: [Shop] expected [Stall]")),
          entry(
              "QueryLacksRow",
              new Wrong(SHOP + "|Query: Get merchants by name|Shop|\n|id|\n|1|\n", "surplus")),
          entry(
              "QueryIsOutOfOrder",
              new Wrong(
                  SHOP
                      + "|Ordered query: Get merchants by name ordered by id descending|Shop|\n|id|\n|1|\n|2|\n",
                  "out of order")),
          entry(
              "JoinFindsNothing",
              new Wrong(
                  SHOP + "|Query: Get merchants and merchant payments by name|Shop|\n|id|\n|1|\n",
                  "missing")),
          entry(
              "ConditionExcludesRow",
              new Wrong(
                  "|Query: Get transfers by amount greater than|77|\n|amount|\n|77|\n", "missing")),
          entry(
              "DateIsAnotherDay",
              new Wrong(
                  "|Insert claim entry|\n|valid from|valid from?|\n|today|today-1|\n",
                  "expected [today-1]")),
          entry(
              "FindFindsNone",
              new Wrong(
                  "|Find merchant|\n|name|id?|\n|Nobody||\n", "There is no row", "name Nobody")),
          entry(
              "FindFindsSeveral",
              new Wrong(SHOP + "|Find merchant|\n|name|id?|\n|Shop||\n", "There are several rows")),
          entry(
              "CountIsWrong",
              new Wrong(SHOP + "|Count merchants|\n|name|count?|\n|Shop|3|\n", "[2] expected [3]")),
          entry(
              "UpdateHasNoCondition",
              new Wrong("|Update merchant|\n|id|set name|\n||All|\n", "no condition")),
          entry(
              "UpdateSelectsNothing",
              new Wrong("|Update merchant|\n|id|set name|\n|9|None|\n", "There is no row")),
          entry(
              "DeleteSelectsNothing",
              new Wrong("|Delete transfer|\n|amount|\n|1|\n", "There is no row")),
          entry(
              "DeleteLeavesChildren",
              new Wrong("|Delete merchant|\n|id|\n|OLD|\n", "Cannot delete from", "OLD")),
          entry(
              "CallGivesAnotherResult",
              new Wrong("|Call calculate fee|\n|amount|result?|\n|100|2|\n", "expected [2]")),
          entry(
              "ChangeHasWrongVerb",
              new Wrong(
                  "|Watch merchants|\n\n|Update merchant|\n|id|set name|\n|OLD|New|\n\n"
                      + "|Table: Changes to merchants|\n|change|id|\n|created|OLD|\n",
                  "was [updated], expected [created]")),
          entry(
              "ChangeIsNotExpected",
              new Wrong(
                  "|Watch transfers|\n\n|Delete transfer|\n|amount|\n|77|\n\n"
                      + "|Table: Changes to transfers|\n|change|id|\n",
                  "deleted, not expected: transfer_id 1")),
          entry(
              "ChangesAreNotWatched",
              new Wrong("|Table: Changes to merchants|\n|change|id|\n", "is not watched")),
          entry(
              "FileValueIsTooWide",
              new Wrong(
                  "|Find merchant|\n|id|name?|\n|OLD|$name=|\n\n"
                      + "|Write file|payments.template|target/wide.txt|\n|merchant|\n|$name $name|\n",
                  "wider than its 10 characters")));

  private static final String CHANGES_TO_OLD_ROWS =
      """
      |Call close merchant|
      |merchant|
      |OLD     |

      |Find merchant|
      |id |name? |
      |OLD|closed|

      |Query: Get transfers|
      |id|

      |Count audit logs|
      |count?|
      |2     |

      |Delete merchant|
      |id |
      |OLD|
      """;

  private static final String VISITOR =
      """
      public class Visitor {
        public void visit() throws Exception {
          try (var connection = dev.fixturegen.db.Fixturegen.dataSource().getConnection()) {
            connection.createStatement().execute("INSERT INTO visit DEFAULT VALUES");
          }
        }
        public void awaitNextSecond() throws Exception {
          Thread.sleep(1010 - System.currentTimeMillis() % 1000);
        }
      }
      """;
  private static final String CELLS =
      """
      !|Insert merchant|
      |id|name               |email|name?              |email?|
      |1 |"null"             |null |"null"             |null  |
      |2 |blank              |blank|blank              |blank |
      |3 |'); DROP TABLE x --|     |'); DROP TABLE x --|null  |
      |4 |100% <b>a_b</b>    |a@b.c|100% <b>a_b</b>    |a@b.c |

      |Query: Get merchants by name like|100\\%%|
      |MERCHANT_ID|
      |4          |

      !|Query: Get merchants by email not and id in|a@b.c|1, 2, 4|
      |merchantId|
      |1         |
      |2         |

      |Insert claim entry|
      |debit credit|amount|valid from|valid from?|amount?|debit credit?|
      |D           |7     |now       |now        |>6     |D            |

      |Query: Get claim entries by debit credit in and debit credit like|D, C|D|
      |amount|
      |7     |
      """;

  private record Wrong(String page, String... says) {}

  @ParameterizedTest
  @EnumSource(Server.class)
  void eachFormPassesAndFailsAndLeavesNothing(Server server, @TempDir Path folder)
      throws Exception {
    try (ScratchDatabase database = server.create()) {
      Project project =
          Bank.on(server, database, folder)
              .file("payments.template", Manual.blocks("tables.md", "template").get(0))
              .page("Cells", CELLS)
              .page("ChangesToOldRows", CHANGES_TO_OLD_ROWS)
              .page("NoExpectation", "|Insert merchant|\n|id?|\n||\n")
              .page("Zero", Bank.AS_FOUND);
      List<String> examples = Manual.blocks("tables.md", "wiki");
      assertThat(examples).hasSizeGreaterThan(8);
      examples.forEach(page -> project.page("Manual" + examples.indexOf(page), page));
      WRONG.forEach((name, wrong) -> project.page(name, wrong.page));
      if (server != Server.H2) {
        project.page("Outputs", "|Call split amount|\n|amount|half?|rest?|\n|7|3|4|\n");
      }

      assertThat(project.generate()).isEmpty();
      Map<String, String> failures = project.run();

      assertThat(failures).containsOnlyKeys(WRONG.keySet());
      WRONG.forEach(
          (name, wrong) ->
              assertThat(wrong.says)
                  .allSatisfy(part -> assertThat(failures.get(name)).containsIgnoringCase(part)));
      assertThat(project.path("target/wide.txt")).doesNotExist();
      assertThat(project.path("target/inbox/payments.txt")).doesNotExist();
    }
  }

  @ParameterizedTest
  @CsvSource({"H2,UTC", "POSTGRESQL,UTC", "POSTGRESQL,-03:30", "H2,Europe/Tallinn"})
  void theDatabaseTellsTheTimeInThePagesZone(Server server, String zone, @TempDir Path folder)
      throws Exception {
    try (ScratchDatabase database = server.create()) {
      database.run("CREATE TABLE visit (seen timestamp DEFAULT LOCALTIMESTAMP)");
      Project project = new Project(folder).on(database).setting("timeZone", zone);

      assertThat(project.page("Now", "|Insert visit|\n|seen?|\n|now|\n").run()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"H2,delete", "POSTGRESQL,rollback"})
  void nowIsWhatTheDatabaseStampedHoweverLongAgoInThePage(
      Server server, String cleanup, @TempDir Path folder) throws Exception {
    try (ScratchDatabase database = server.create()) {
      database.run("CREATE TABLE visit (seen timestamp DEFAULT LOCALTIMESTAMP)");
      String visitor = "|script|Visitor|\n";
      String wait = "|await next second|\n\n";
      Project project =
          new Project(folder)
              .withRuntime()
              .on(database)
              .setting("cleanup", cleanup)
              .file("src/test/java/Visitor.java", VISITOR)
              .page("SuiteSetUp", "|Count visits|\n|count?|\n|0|\n\n" + visitor + wait)
              .page("Late", visitor + "|visit|\n" + wait + "|Query: Get visits|\n|seen|\n|now|\n");

      assertThat(project.run()).isEmpty();
    }
  }

  @Test
  void theManualsFileIsWhatItsTableWrites(@TempDir Path folder) throws Exception {
    String page =
        Manual.blocks("tables.md", "wiki").stream()
            .filter(p -> p.startsWith("|Write file"))
            .findAny()
            .get();
    Project project =
        new Project(folder)
            .setting("cleanup", "keep")
            .file(
                "src/test/resources/payments.template",
                Manual.blocks("tables.md", "template").get(0))
            .page("File", page);

    assertThat(project.run()).isEmpty();
    assertThat(Files.readString(project.path("target/inbox/payments.txt")))
        .isEqualTo(Manual.blocks("tables.md", "output").get(0).replace("\n", "\r\n"));
  }
}
