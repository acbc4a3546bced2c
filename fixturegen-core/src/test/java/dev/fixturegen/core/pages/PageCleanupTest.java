package dev.fixturegen.core.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What stays in the database after pages that end in every way. */
class PageCleanupTest {
  private static final String APPLICATION =
      """
      import dev.fixturegen.db.Fixturegen;
      import java.sql.Connection;

      public class Application {
        public void run(String sql) throws Exception {
          try (Connection connection = Fixturegen.dataSource().getConnection()) {
            connection.setAutoCommit(false);
            connection.createStatement().execute(sql);
            connection.commit();
          }
        }

        public void stop() {
          throw new StopTestException();
        }

        public void stopAll() {
          throw new StopSuiteException();
        }

        static class StopTestException extends RuntimeException {}

        static class StopSuiteException extends RuntimeException {}
      }
      """;
  private static final String INSERT = "|Insert merchant payment|\n|merchant id|\n|1|\n\n";
  private static final String DEPENDENT =
      "!|script|Application|\n|run|INSERT INTO transfer (from_merchant_id, to_merchant_id, amount)"
          + " VALUES ('1', 'OLD', 5)|\n\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "H2,rollback",
    "H2,delete",
    "POSTGRESQL,rollback",
    "MARIADB,rollback",
    "POSTGRESQL,delete"
  })
  void nothingStaysHoweverAPageEnds(Server server, String mode) throws Exception {
    try (ScratchDatabase database = server.create()) {
      Project project =
          application(server, database)
              .setting("cleanup", mode)
              .page("Application", INSERT + DEPENDENT + count("transfers", 2))
              .page("BadTable", INSERT + "|Insert merchant|\n|id|name|\n|2|\n")
              .page("Refused", INSERT + "|Insert merchant|\n|id|\n|1|\n\n" + count("merchants", 2))
              .page("Stopped", INSERT + "|script|Application|\n|stop|\n")
              .page(
                  "Watched",
                  "|Watch audit log|\n\n!|script|Application|\n|run|INSERT INTO audit_log VALUES ('x')|\n")
              .page("Zero", Bank.AS_FOUND);
      List<String> before = Bank.content(database);

      Map<String, String> failures = project.run();

      assertThat(failures).containsOnlyKeys("BadTable", "Refused", "Stopped");
      assertThat(failures.get("Refused")).contains("0 wrong, 1 exceptions");
      assertThat(Bank.content(database)).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"delete", "rollback"})
  void theRowsOfSuiteSetUpLastForTheSuite(String mode) throws Exception {
    try (ScratchDatabase database = Server.H2.create()) {
      Project project =
          application(Server.H2, database)
              .setting("cleanup", mode)
              .page("Inner.SuiteSetUp", INSERT)
              .page("Inner.First", INSERT + count("merchant payments", 2))
              .page("Inner.Second", count("merchant payments", 1))
              .page("Zero", Bank.AS_FOUND);
      List<String> before = Bank.content(database);

      assertThat(project.run()).isEmpty();
      assertThat(Bank.content(database)).isEqualTo(before);
    }
  }

  @Test
  void aStoppedSuiteLeavesNothingAndRunsNoMorePages() throws Exception {
    try (ScratchDatabase database = Server.H2.create()) {
      Project project =
          application(Server.H2, database)
              .page("SuiteSetUp", INSERT)
              .page("First", INSERT + "|script|Application|\n|stop all|\n")
              .page("Second", count("merchants", 2));
      List<String> before = Bank.content(database);

      assertThat(project.run())
          .containsKey("First")
          .containsEntry("Second", "FitNesse ran nothing of it.");
      assertThat(Bank.content(database)).isEqualTo(before);
    }
  }

  @Test
  void keepLeavesRowsWithTheSameValuesOnEveryRunOfOneSeed() throws Exception {
    List<String> first = kept("one", "1");

    assertThat(first).hasSize(5).isEqualTo(kept("again", "1")).isNotEqualTo(kept("other", "2"));
  }

  @Test
  void aTableWithNoFixtureNeverRunsThatOfAnEarlierTable() throws Exception {
    try (ScratchDatabase database = Server.H2.create()) {
      Project project =
          application(Server.H2, database)
              .setting("cleanup", "keep")
              .page("First", "!|script|Application|\n")
              .page("Second", "!|script|Aplication|\n|run|DELETE FROM audit_log|\n");

      assertThat(project.run()).containsOnlyKeys("Second");
      assertThat(database.rows("SELECT * FROM audit_log")).hasSize(1);
    }
  }

  private List<String> kept(String name, String seed) throws Exception {
    try (ScratchDatabase database = Server.H2.create()) {
      Project project =
          Bank.onH2(database, folder.resolve(name))
              .setting("cleanup", "keep")
              .setting("seed", seed);
      assertThat(project.page("Rows", INSERT).run()).isEmpty();
      return Bank.content(database);
    }
  }

  private Project application(Server server, ScratchDatabase database) throws SQLException {
    Project project =
        server == Server.H2 ? Bank.onH2(database, folder) : Bank.on(server, database, folder);
    return project.file("src/test/java/Application.java", APPLICATION);
  }

  private static String count(String table, int rows) {
    return "|Count " + table + "|\n|count?|\n|" + rows + "|\n\n";
  }
}
