package dev.fixturegen.core.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One page on several databases. */
class NamedDatabasesTest {
  private static final String MAIN =
      "CREATE TABLE dbo.Customer (Customer_Id int IDENTITY PRIMARY KEY, Name nvarchar(20) NOT NULL, Since datetimeoffset)\nGO\n";

  private static final String BOTH =
      """
      |Insert customer|
      |name|id? |
      |Ann |$id=|

      |Query: Get customers kept as ours|
      |id|name|

      |Use database|Reports|

      |Insert customer|
      |id |name|since           |
      |$id|Ann |2058-01-01 09:00|

      |Query: Get customers by id|$id|
      |name|since            |
      |Ann |2058-01-01 00:00Z|

      !|Query: SQL kept as theirs|select id, name from customer where id = ?|$id|
      |id|name|

      |Table: Compare rows|ours|theirs|

      |Insert daily total|
      |amount|
      |5     |

      |script|Report|
      |check|totals|2|

      |Use database|default|

      |Query: Get customers by id|$id|
      |since|
      |null |
      """;

  private static final String REPORT =
      """
      public class Report {
        public int totals() throws Exception {
          try (var connection = dev.fixturegen.db.Fixturegen.dataSource("reports").getConnection()) {
            var count = connection.createStatement().executeQuery("SELECT COUNT(*) FROM daily_total");
            return count.next() ? count.getInt(1) : 0;
          }
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Server.class)
  void aPageWorksOnEachAndLeavesBothAsTheyWere(Server server) throws Exception {
    try (ScratchDatabase reports = server.create()) {
      boolean hasZones = server != Server.MARIADB && server != Server.MYSQL;
      String since =
          server == Server.SQLSERVER
              ? "datetimeoffset"
              : hasZones ? "timestamp with time zone" : "datetime";
      reports.run(
          "CREATE TABLE customer (id int PRIMARY KEY, name varchar(9), since " + since + ")",
          "CREATE TABLE daily_total (day_no int PRIMARY KEY, amount int)");
      Project project =
          new Project(folder)
              .schema(MAIN)
              .setting("database.reports.jdbc.url", reports.url())
              .setting("database.reports.timeZone", "Asia/Tokyo")
              .setting("database.reports.cleanup", server == Server.POSTGRESQL18 ? "rollback" : "")
              .file("src/test/java/Report.java", REPORT)
              .page("SuiteSetUp", "|Use database|reports|\n\n|Insert daily total|\n|amount|\n|1|\n")
              .page("Both", BOTH)
              .page("Fails", "|Use database|reports|\n\n|Insert customer|\n|name|name?|\n|a|b|\n")
              .page(
                  "StartsClean",
                  "|Count customers|\n|count?|\n|0|\n\n|Use database|reports|\n\n|Count daily totals|\n|count?|\n|1|\n");

      assertThat(project.generate()).isEmpty();
      assertThat(project.run()).containsOnlyKeys("Fails");
      assertThat(reports.rows("SELECT id FROM customer UNION ALL SELECT day_no FROM daily_total"))
          .isEmpty();
    }
  }

  @Test
  void eachTableIsCheckedAgainstItsOwnSchemaAsThatIsNow() throws Exception {
    Project project =
        new Project(folder)
            .schema(MAIN)
            .setting("database.reports.schemaScripts", "reports.sql")
            .file("reports.sql", "CREATE TABLE customer (id int PRIMARY KEY, region int)")
            .page("Page", "|Use database|reports|\n\n|Insert customer|\n|region|\n|1|\n");

    assertThat(project.run()).isEmpty();
    assertThat(
            project
                .file("reports.sql", "CREATE TABLE customer (id int PRIMARY KEY, regions int)")
                .generate())
        .singleElement()
        .asString()
        .contains("[7,2]", "Did you mean REGIONS?");
  }
}
