package dev.fixturegen.rows.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Server;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With {@code cleanup=rollback}, a transaction that does not last never goes unnoticed. */
class RollbackTest extends OnSharedDatabase {
  private static final String TABLES =
      """
    CREATE TABLE tariff (id INT PRIMARY KEY);
    CREATE TABLE scratch (n INT);
    INSERT INTO tariff VALUES (1)
    """;

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aCommitByTheApplicationFailsThePageAndIsMadeGood(Server server) throws Exception {
    define(server, TABLES, "cleanup", "rollback");

    run.insert("tariff", "id", "2");
    run.session.keepPageForSuite();
    run.delete("tariff", "id", "1");
    run.insert("tariff", "id", "3");
    catchThrowable(
        () ->
            application(
                server.dialect().equals(Dialects.POSTGRESQL)
                    ? "COMMIT"
                    : "TRUNCATE TABLE scratch"));

    assertThat(run.end()).contains("the transaction did not last");
    assertUnchanged();
    assertThatThrownBy(run::look).hasMessageContaining("SuiteSetUp");
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aRollbackInsideFailsThePage(Server server) throws Exception {
    define(server, TABLES, "cleanup", "rollback");

    run.insert("tariff", "id", "2");
    catchThrowable(() -> application("ROLLBACK"));

    assertThat(run.end()).contains("the transaction did not last");
    assertUnchanged();
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void whatIsKnownToEscapeTheRollbackIsRefused(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE town (id INT PRIMARY KEY) ENGINE = MyISAM;
        CREATE TABLE scratch (n INT);
        CREATE PROCEDURE reset() TRUNCATE scratch;
        INSERT INTO town VALUES (1)
        """,
        "cleanup",
        "rollback");

    assertThatThrownBy(() -> run.insert("town")).hasMessageContaining("town has no transactions");
    assertThatThrownBy(() -> run.delete("town")).hasMessageContaining("town has no transactions");
    assertThatThrownBy(() -> run.call("reset"))
        .hasMessageContaining("its TRUNCATE would end the transaction");
    assertAsFound();

    application("INSERT INTO town VALUES (2)");
    assertThat(run.end()).contains("A table without transactions was written");
  }

  @Test
  void deferredConstraintsAreCheckedAsACommitWouldCheckThem() throws Exception {
    define(
        Server.POSTGRESQL,
        """
        CREATE TABLE flight (id int PRIMARY KEY);
        CREATE TABLE seat (flight int REFERENCES flight DEFERRABLE INITIALLY DEFERRED)
        """,
        "cleanup",
        "rollback");

    assertThatThrownBy(() -> application("INSERT INTO seat VALUES (7)"))
        .hasMessageContaining("seat_flight_fkey");
    try (Connection connection = run.session.lend("default");
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute("INSERT INTO seat VALUES (7)");
      assertThatThrownBy(connection::commit).hasMessageContaining("seat_flight_fkey");
      statement.execute("INSERT INTO seat VALUES (7)");
      statement.execute("INSERT INTO flight VALUES (7)");
      connection.commit();
    }

    assertAsFound();
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void anErrorThatTheApplicationHandlesSpoilsNothing(Server server) throws Exception {
    define(server, TABLES, "cleanup", "rollback");

    run.insert("tariff", "id", "2");
    assertThatThrownBy(() -> application("INSERT INTO tariff VALUES (2)"))
        .isInstanceOf(SQLException.class);
    run.insert("tariff", "id", "3");

    assertAsFound();
  }

  private void application(String sql) throws SQLException {
    try (Connection connection = run.session.lend("default");
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
