package dev.fixturegen.core.pages;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages that FitNesse by itself would pass though they are wrong, or would not survive. */
class VerdictsTest {
  private static final String SCHEMA =
      """
      CREATE TABLE branch (branch_id int PRIMARY KEY, city varchar(20));
      CREATE TABLE card_type (code varchar(5) PRIMARY KEY);
      CREATE TABLE ledger (
        ledger_id int PRIMARY KEY, serial_no bigint, note varchar(20), due date,
        branch_id int REFERENCES branch, kind varchar(5) REFERENCES card_type);
      CREATE TABLE entry (entry_id int PRIMARY KEY, ledger_id int NOT NULL REFERENCES ledger);
      CREATE TABLE door_code (digits varchar(6) NOT NULL UNIQUE);
      """;

  private static final String SET_UP =
      """
      |Insert into the ledger|
      |id|serial no            |note |due        |branch|card type|
      |1 |9 007 199 254 740 993|null |31 Jan 2058|7     |GIFT     |
      |2 |null                 |blank|\u00a0     |8     |DEBIT    |
      |3 |5                    |null |           |8     |DEBIT    |

      |Insert entry|
      |id|ledger|
      |9 |1     |
      """;

  private static final Map<String, String> RIGHT =
      Map.of(
          "Comparisons",
          """
          !|Find ledger|
          |id|serial no?       |due?                       |note?  |branch?|
          |1 |>9007199254740992|2058-01-01 <= _ < 1 Feb 2058|null   |~=7    |
          |2 |null             |null                       |=~/^$/ |!= 7   |
          """,
          "OverlappingComparisons",
          "|Query: Get all ledgers|\n|branch id|\n|>6|\n|>7|\n|<8|\n",
          "KeysByTheirTables",
          """
          |Query: Get ledgers for branch and card type|8|DEBIT|
          |id|
          |2 |
          |3 |

          |Query:\u00a0Get entries\u00a0for branch|7|
          |id|card type|
          |9 |GIFT     |

          |Query: Get ledgers and branches where ledger sorted by id|1|
          |branch|
          |7     |
          """);

  /** Each page, and what its failure says. */
  private static final Map<String, String> WRONG =
      Map.ofEntries(
          entry("|Find ledger|\n|id|serial no?|\n|1|<=9007199254740992|", "[9007199254740993]"),
          entry("|Find ledger|\n|id|serial no?|\n|2|!=5|", "[null] expected"),
          entry("!|Find ledger|\n|id|note?|\n|1|=~/.*/|", "which NULL never is"),
          entry("!|Find ledger|\n|id|note?|\n|2|=~/.+/|", "[blank] expected"),
          entry(
              "|Query: Get ledgers by id|1|\n|serial no|\n|=9007199254740992|", "Row 3, serial no"),
          entry("!|Query: Get ledgers by note|null|\n|note|\n|=~/l/|\n|null|", "NULL never is"),
          entry("!|Subset query: Get ledgers by id|1|\n|note|\n|=~/l/|", "NULL never is"),
          entry("|Insert door code|\n|digits|id?|\n|1||\n|1||", "door_code"),
          entry("|Insert door code|\n|digits|id?|\n|1|$a=|\n|1|$b=|", "door_code"),
          entry("|Insert branch|\n|city|city?|\n|Zürich|Zu\u0308rich|", "character 2 is U+00FC"),
          entry("|script|\n|start|", ", line 5, row 2: 'start' needs a class"),
          entry("|Query: Get ledgers|\n|id|note|\n|1|", ", line 6, row 3: It is shorter"),
          entry("!|script|java.lang.StringBuilder|\n|check|to string|=~/(/|", "PatternSyntax"));

  @Test
  void wrongPagesFailAndTheRestStillRun(@TempDir Path folder) throws Exception {
    Project project = new Project(folder).schema(SCHEMA).page("SetUp", SET_UP);
    List<String> wrong = List.copyOf(WRONG.keySet());
    wrong.forEach(page -> project.page("Bad" + wrong.indexOf(page), page + "\n"));
    RIGHT.forEach(project::page);

    Map<String, String> failures = project.run();

    assertThat(failures).doesNotContainKeys(RIGHT.keySet().toArray(String[]::new));
    assertThat(wrong)
        .allSatisfy(
            page ->
                assertThat(failures.get("Bad" + wrong.indexOf(page)))
                    .as(page)
                    .containsIgnoringCase(WRONG.get(page)));
  }

  @Test
  void aNumberInASymbolKeepsItsValueUnderADecimalComma(@TempDir Path folder) throws Exception {
    String page =
        """
        |Insert rate|
        |factor|factor?|
        |1,125 |$rate= |
        |$rate |1,125  |
        """;
    Project project =
        new Project(folder)
            .schema("CREATE TABLE rate (factor decimal(9,3))")
            .setting("numberFormat", "1.234,5");

    assertThat(project.page("Rates", page).run()).isEmpty();
  }
}
