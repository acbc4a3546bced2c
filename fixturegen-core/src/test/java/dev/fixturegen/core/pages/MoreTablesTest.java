package dev.fixturegen.core.pages;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Manual;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** SQL, refusals, waiting and kept rows, passing and failing, in real FitNesse on every server. */
class MoreTablesTest {
  /** It commits on a connection of its own, once the page has asked and found nothing. */
  private static final String JOB =
      """
      public class Job {
        public void runsLater(String sql) {
          var database = dev.fixturegen.db.Fixturegen.dataSource();
          new Thread(() -> {
            try (var connection = database.getConnection()) {
              Thread.sleep(200);
              connection.createStatement().execute(sql);
            } catch (Exception e) {
              throw new IllegalStateException(e);
            }
          }).start();
        }
      }
      """;

  private static final String LATE =
      """
      |Insert merchant|
      |id|name|
      |1 |new |

      |Watch merchants|

      !|script|Job|
      |runs later|update merchant set name = 'a' where merchant_id = '1'|

      |Table: Changes to merchants within 2 minutes|
      |change |id|name|
      |updated|1 |a   |

      !|script|
      |runs later|update merchant set name = 'b' where merchant_id = '1'|

      |Find merchant within 2 minutes|
      |id|name?|email?|
      |1 |b    |null  |

      !|script|
      |runs later|update merchant set name = 'c' where merchant_id = '1'|

      |Count merchants within 2 minutes|
      |name|count?|
      |c   |1     |

      !|script|
      |runs later|update merchant set name = 'd' where merchant_id = '1'|

      |Subset query: Get merchants within 2 minutes|
      |name|
      |d   |

      !|script|
      |runs later|update merchant set name = 'e' where merchant_id = '1'|

      |Query: Get merchants by name within 2 minutes|d|
      |id|
      """;

  private static final String OLD_ROWS =
      """
      !|Execute SQL|update merchant set name = ?, email = ? where merchant_id in (?, ?)|'; drop table x --|null|OLD|none|

      !|Execute SQL|insert into transfer (from_merchant_id, to_merchant_id, amount) values (?, ?, ?)|OLD|OLD|1 234,50|

      !|Ordered query: SQL|select amount, name from transfer join merchant on merchant_id = to_merchant_id order by amount desc|
      |amount|name              |
      |>1234 |'; drop table x --|
      |77    |                  |

      !|Execute SQL|delete from audit_log|

      !|Subset query: SQL|select count(*) as n from audit_log where message like ?|%|
      |n|
      |0|
      """;

  private static final String REFUSALS =
      """
      |Insert merchant payment|
      |id|merchant id|
      |7 |OLD        |

      !|Update merchant payment|
      |id|set merchant id|count?|error?             |
      |7 |none           |      |fk_payment_merchant|
      |7 |OLD            |1     |                   |

      !|Delete merchant|
      |id |error?                |
      |OLD|=~/(?i)foreign|refer/|

      !|Execute SQL|insert into merchant_payment (merchant_id, card_type_id) values (?, ?)|none|x|
      |error?             |
      |FK payment merchant|

      !|Call close merchant|
      |merchant|error?|
      |none    |      |

      |Count merchant payments|
      |count?|
      |1     |
      """
          .replace("foreign|refer", "foreign!-|-!refer");

  private static final String CURSORS =
      """
      |Query: Call open merchants|
      |name    |
      |Old Shop|

      |Query: Call open transfers|5|
      |amount|
      |77    |
      """;

  private static final String KEEP = "|Query: Get merchants kept as before|\n|id|name|\n\n";

  /** Each page, and what its failure says. */
  private static final Map<String, String> WRONG =
      Map.ofEntries(
          entry("!|Query: SQL|select amount from transfer|\n|amount|\n|77.01|", "missing"),
          entry("!|Query: SQL|select email from merchant|\n|email|\n|=~/l/|", "NULL never is"),
          entry(
              "!|Query: SQL|select max(amount) + 1 from transfer|\n|top|\n|78|", "no column 'top'"),
          entry(
              "!|Execute SQL|update transfer set amount = ?|5|\n|count?|\n|2|", "[1] expected [2]"),
          entry("!|Execute SQL|update transfer set to_merchant_id = ?|none|", "fk_to"),
          entry("!|Execute SQL|delete from audit_log; commit|", "cleanup=keep"),
          entry("|Query: Call list payments|OLD|\n|card type id|\n|401MA|", "missing"),
          entry("|Query: Call list payments|OLD|\n|crad type id|", "no column 'crad type id'"),
          entry("|Insert claim entry|\n|amount|error?|\n|1|ck_amount|", "accepted the row"),
          entry("!|Insert claim entry|\n|amount|error?|\n|1|=~/.*/|", "accepted the row"),
          entry(
              "|Insert claim entry|\n|amount|error?|\n|-1|ck_side|", "breaks the check ck_amount"),
          entry("|Insert claim entry|\n|amount|error?|\n|-1|amount|", "breaks the check ck_amount"),
          entry("|Insert claim entry|\n|amount|error?|\n|-1||", "breaks the check ck_amount"),
          entry("!|Delete merchant|\n|id|error?|\n|none|=~/./|", "There is no row"),
          entry("!|Call calculate fee|\n|amount|error?|\n|1|=~/./|", "accepted the row"),
          entry("|Query: Get merchants within 50 milliseconds|\n|name|", "surplus"),
          entry("|Find merchant within 50 milliseconds|\n|id|name?|\n|none||", "There is no row"),
          entry("|Count transfers within 50 milliseconds|\n|count?|\n|2|", "[1] expected [2]"),
          entry(
              "|Watch merchants|\n\n|Table: Changes to merchants within 50 milliseconds|\n|change|\n|created|",
              "created is missing"),
          entry(
              KEEP
                  + "|Insert merchant|\n|id|name|\n|1|New|\n\n"
                  + KEEP.replace("before", "after")
                  + "|Table: Compare rows|before|after|",
              "only in after, not expected: id 1, name New"),
          entry(
              KEEP + "|Table: Compare rows|before|before|\n|only in|id|\n|before|OLD|",
              "before is missing"));

  @ParameterizedTest
  @EnumSource(Server.class)
  void eachFormPassesAndFailsAndLeavesNothing(Server server, @TempDir Path folder)
      throws Exception {
    try (ScratchDatabase database = server.create()) {
      Project project =
          Bank.on(server, database, folder).file("src/test/java/Job.java", JOB).page("Late", LATE);
      passAndFail(server, project);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB", "SQLSERVER"})
  void soDoTheyInOneTransaction(Server server, @TempDir Path folder) throws Exception {
    try (ScratchDatabase database = server.create()) {
      passAndFail(server, Bank.on(server, database, folder).setting("cleanup", "rollback"));
    }
  }

  @Test
  void aColumnOrTableOfTheSameNameWins(@TempDir Path folder) throws Exception {
    String schema =
        """
        CREATE TABLE job (error varchar(9) DEFAULT 'none', paid_within_10_seconds boolean, n int, CONSTRAINT small CHECK (n < 9));
        CREATE TABLE kept (id int);
        """;
    String page =
        """
        |Insert job|
        |paid within 10 seconds|n|error?|refusal?|
        |true                  |1|none  |        |
        |true                  |9|      |small   |

        |Query: Get jobs by paid within 10 seconds|true|
        |n|
        |1|
        """;

    assertThat(new Project(folder).schema(schema).page("Names", page).run()).isEmpty();
  }

  @Test
  void soDoesAClassOfTheUsers(@TempDir Path folder) throws Exception {
    Project project =
        Bank.embedded(folder)
            .file(
                "src/test/java/ExecuteSQL.java",
                "public class ExecuteSQL { public ExecuteSQL(String any) {} }")
            .page("Own", "|Execute SQL|no statement at all?|\n");

    assertThat(project.run()).isEmpty();
  }

  @Test
  void theStandInTakesTheSchemasDialectAndKeepsWhatItIsToldTo(@TempDir Path folder)
      throws Exception {
    String page =
        """
        !|Execute SQL|create table scratch (n int)|

        !|Query: SQL|select top (?) [name], isnull(email, N'none') as mail, len(name) as n from dbo.merchant with (nolock)|1|
        |name    |mail|n|
        |Old Shop|none|8|

        |Call list payments|
        |merchant|
        |OLD     |

        |Query: Call list payments|OLD|
        |payment id|
        """;

    assertThat(Bank.embedded(folder).setting("cleanup", "keep").page("Kept", page).run()).isEmpty();
  }

  private static void passAndFail(Server server, Project project) throws Exception {
    List<String> examples = Manual.blocks("more-tables.md", "wiki");
    assertThat(examples).hasSize(5);
    examples.forEach(page -> project.page("Manual" + examples.indexOf(page), page));
    project.page("OldRows", OLD_ROWS).page("Refusals", REFUSALS).page("Zero", Bank.AS_FOUND);
    if (server.dialect().equals(Dialects.POSTGRESQL)) {
      project.page("Cursors", CURSORS);
    }
    assertThat(project.generate()).isEmpty();
    Map<String, String> says = new TreeMap<>();
    WRONG.forEach(
        (page, part) -> {
          project.page("Bad" + says.size(), page + "\n");
          says.put("Bad" + says.size(), part);
        });

    Map<String, String> failures = project.run();

    says.forEach(
        (name, part) -> assertThat(failures.remove(name)).as(part).containsIgnoringCase(part));
    assertThat(failures).isEmpty();
  }
}
