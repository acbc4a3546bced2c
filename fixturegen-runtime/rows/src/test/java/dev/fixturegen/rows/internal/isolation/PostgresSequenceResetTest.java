package dev.fixturegen.rows.internal.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A reset sets only the sequences that the write-ahead log names, and must still miss none. */
@ParameterizedClass
@EnumSource(names = {"POSTGRESQL", "POSTGRESQL18"})
class PostgresSequenceResetTest {
  private static final String SCHEMA =
      """
      CREATE TABLE sale (id int GENERATED ALWAYS AS IDENTITY);
      CREATE TABLE bulk (n int);
      CREATE SEQUENCE used;
      CREATE SEQUENCE unused START 500;
      CREATE SEQUENCE idle;
      CREATE SEQUENCE round MAXVALUE 2 CYCLE;
      CREATE UNLOGGED SEQUENCE silent;
      INSERT INTO sale SELECT FROM generate_series(1, 3);
      SELECT nextval('used'), nextval('used'), nextval('round'), nextval('silent')""";

  private static final List<String> WRITES =
      List.of(
          "SELECT nextval('used')",
          "SELECT nextval('unused')",
          "SELECT nextval('silent')",
          "SELECT nextval('round')",
          "SELECT nextval('round'), nextval('round')",
          "SELECT setval('used', 1), nextval('used')",
          "SELECT setval('unused', 7, false)",
          "BEGIN; INSERT INTO sale DEFAULT VALUES; ROLLBACK",
          "BEGIN; SAVEPOINT s; SELECT nextval('used'); ROLLBACK",
          "BEGIN; SET LOCAL synchronous_commit = off; SELECT nextval('used'); COMMIT",
          "BEGIN; TRUNCATE sale RESTART IDENTITY; INSERT INTO sale DEFAULT VALUES; ROLLBACK",
          "TRUNCATE sale RESTART IDENTITY",
          "ALTER SEQUENCE used RESTART WITH 40",
          "INSERT INTO bulk SELECT generate_series(1, 1500)");

  @Parameter Server server;

  private ScratchDatabase original;
  private OwnRun run;
  private PlainConnection application;

  @BeforeEach
  void copy() throws SQLException {
    original = server.create();
    original.run(SCHEMA);
    run = new OwnRun(server, original.url());
    application = run.application();
  }

  @AfterEach
  void drop() throws SQLException {
    if (run != null) {
      application.close();
      run.close();
      original.close();
    }
  }

  @Test
  void noWayOfDrawingIsMissedWhateverCameBefore() throws SQLException {
    List<String> start = counters();
    Random random = new Random(18);
    for (int page = 0; page < 120; page++) {
      String[] writes =
          random.ints(1 + page % 2, 0, WRITES.size()).mapToObj(WRITES::get).toArray(String[]::new);
      run.page(application, writes);

      assertThat(counters()).as("page %d: %s", page, List.of(writes)).isEqualTo(start);
    }
  }

  /** Whatever else is busy on the server can make some resets set all. */
  @Test
  void aSequenceThatIsNoLongerDrawnFromIsLeftAlone() throws SQLException {
    run.page(application, "SELECT nextval('idle')");
    String since = application.value("SELECT pg_current_wal_insert_lsn()");
    for (int page = 0; page < 40; page++) {
      run.page(application, "BEGIN; SELECT nextval('used'); ROLLBACK");
    }

    assertThat(
            application.column(
                """
                SELECT start_lsn FROM fixturegen_reset.pg_get_wal_records_info(CAST(? AS pg_lsn), pg_current_wal_flush_lsn())
                WHERE description LIKE 'rel %' || substr(pg_relation_filepath('idle'), length('base/'))""",
                since))
        .hasSizeLessThan(30);
  }

  @Test
  void aRestartThatCommitsOnlyInALaterPageIsUndoneThere() throws SQLException {
    run.page(application);
    try (PlainConnection slow = run.application()) {
      run.page(slow, "BEGIN; ALTER SEQUENCE used RESTART WITH 40");
      run.page(slow, "COMMIT");
    }

    assertThat(application.value("SELECT nextval('used')")).isEqualTo("3");
  }

  @Test
  void allAreSetBackIfTheLogCannotBeRead() throws SQLException {
    run.page(application);
    application.run("SET fixturegen.resetting = on; DROP EXTENSION pg_walinspect");
    run.page(application, "SELECT nextval('used')");

    assertThat(application.value("SELECT nextval('used')")).isEqualTo("3");
  }

  private List<String> counters() throws SQLException {
    return application.column(
        """
        SELECT concat(last_value, is_called)
        FROM (TABLE sale_id_seq UNION ALL TABLE used UNION ALL TABLE unused UNION ALL TABLE round UNION ALL TABLE silent) s""");
  }
}
