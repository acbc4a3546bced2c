package dev.fixturegen.rows.internal.isolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.scope.SimpleDataSource;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which databases are made and dropped, and what a user is told where none can be. */
class CopiesTest {
  private static final Settings NO_SETTINGS = Settings.of(Map.of());

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB", "MYSQL"})
  void theNextRunDropsOnlyACopyThatIsMarkedAndWhoseRunIsDead(Server server) throws Exception {
    String unmarked = "fixturegen_own_" + HexFormat.of().toHexDigits(new Random().nextLong());
    try (ScratchDatabase original = withTable(server)) {
      DatabaseCopy living = copy(original, false);
      DatabaseCopy dead = copy(original, false);
      DatabaseCopy kept = copy(original, true);
      original.run("CREATE DATABASE " + unmarked);
      try {
        kill(server, original, kept);
        kill(server, original, dead);

        DatabaseCopy next = copy(original, false);
        next.drop();

        assertThat(databases(server, original))
            .contains(unmarked, living.request().name(), kept.request().name())
            .noneMatch(
                name ->
                    name.startsWith(dead.request().name())
                        || name.startsWith(next.request().name()));
      } finally {
        living.drop();
        original.run("DROP DATABASE " + unmarked, "DROP DATABASE " + kept.request().name());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB"})
  void aCopyIsDroppedAtTheEndThoughATransactionIsOpen(Server server) throws Exception {
    try (ScratchDatabase original = withTable(server)) {
      OwnRun run = new OwnRun(server, original.url());
      String name = run.name();
      try (PlainConnection application = run.application()) {
        application.jdbc().setAutoCommit(false);
        application.run("DELETE FROM rate");

        run.close();
      }

      assertThat(databases(server, original)).noneMatch(left -> left.startsWith(name));
    }
  }

  @Test
  void keepLeavesTheRowsAndPrintsTheUrlWithoutItsPassword() throws Exception {
    List<String> said = new ArrayList<>();
    Logger log = Logger.getLogger(Copies.class.getName());
    log.setFilter(line -> !said.add(line.getMessage()));
    try (ScratchDatabase original = withTable(Server.POSTGRESQL)) {
      String url;
      String name;
      try (OwnRun run =
              new OwnRun(
                  Server.POSTGRESQL,
                  original.url().replace("?", "?sslpassword=swordfish&"),
                  "cleanup",
                  "keep");
          PlainConnection application = run.application()) {
        url = run.url();
        name = run.name();
        run.page(application, "INSERT INTO rate VALUES (2)");
      }

      try (PlainConnection later = new PlainConnection(new Login(url, null, null))) {
        assertThat(later.column("SELECT n FROM rate")).containsExactly("1", "2");
      } finally {
        original.run("DROP DATABASE " + name + " WITH (FORCE)");
      }
      assertThat(said)
          .singleElement()
          .asString()
          .contains("jdbc:postgresql:", name)
          .doesNotContain("swordfish");
    } finally {
      log.setFilter(null);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "POSTGRESQL18"})
  void aDatabaseThatOthersAreConnectedToIsDumpedOrTheCauseIsNamed(Server server) throws Exception {
    try (ScratchDatabase original = withTable(server);
        Connection colleague = original.connect();
        OwnRun run = new OwnRun(server, original.url())) {
      if (dumpVersion() >= colleague.getMetaData().getDatabaseMajorVersion()) {
        try (PlainConnection application = run.application()) {
          run.page(application, "DELETE FROM rate");
          assertThat(application.column("SELECT n FROM rate")).containsExactly("1");
        }
      } else {
        assertThatThrownBy(run::url)
            .hasMessageContainingAll("Other sessions are connected", "put pg_dump and pg_restore");
      }
      assertThat(colleague.isValid(5)).isTrue();
    }
  }

  @Test
  void theRightToCreateDatabasesIsNamed() throws Exception {
    try (ScratchDatabase original = withTable(Server.POSTGRESQL);
        ScratchUser user = ScratchUser.on(original, "CREATE ROLE %s LOGIN PASSWORD 'swordfish'");
        OwnRun run = new OwnRun(Server.POSTGRESQL, user.url())) {
      assertThatThrownBy(run::url)
          .hasMessageContaining("ALTER ROLE " + user.name() + " CREATEDB")
          .hasMessageNotContaining("swordfish")
          .hasNoCause();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void eachGrantThatIsMissingIsNamed(Server server) throws Exception {
    try (ScratchDatabase original = withTable(server);
        ScratchUser user = ScratchUser.on(original, "CREATE USER %s IDENTIFIED BY 'swordfish'");
        OwnRun run = new OwnRun(server, user.url() + "&allowPublicKeyRetrieval=true")) {
      String database = original.rows("SELECT DATABASE()").get(0);
      original.run("GRANT SELECT ON %s.* TO %s".formatted(database, user.name()));
      assertThatThrownBy(run::url)
          .hasMessageContaining("GRANT SHOW VIEW, TRIGGER, EXECUTE ON `" + database + "`.*")
          .hasMessageNotContaining("swordfish");

      original.run(
          "GRANT SHOW VIEW, TRIGGER, EXECUTE ON %s.* TO %s".formatted(database, user.name()));
      assertThatThrownBy(run::url).hasMessageContaining("GRANT ALL ON `fixturegen\\_own\\_%`.*");

      original.run("GRANT ALL ON `fixturegen\\_own\\_%`.* TO " + user.name());
      try (PlainConnection application = run.application()) {
        if (application
            .value("SELECT @@log_bin AND NOT @@log_bin_trust_function_creators")
            .equals("1")) {
          assertThatThrownBy(() -> run.page(application))
              .hasMessageContaining("log_bin_trust_function_creators = 1");
        } else {
          run.page(application, "DELETE FROM rate");
          assertThat(application.column("SELECT n FROM rate")).containsExactly("1");
        }
      }
    }
  }

  @Test
  void aDataSourceThatLeadsElsewhereIsRefused() throws Exception {
    try (ScratchDatabase original = withTable(Server.H2);
        OwnRun run = new OwnRun(Server.H2, original.url())) {
      run.environment.use(SimpleDataSource.at(original.url(), null, null));

      assertThatThrownBy(() -> run.session.page().run((database, rows) -> true))
          .hasMessageContaining("Have it connect to Fixturegen.jdbcUrl()");
    }
  }

  @Test
  void aMisspeltSettingDoesNotLeadToTheSharedDatabase() {
    assertThatThrownBy(new OwnRun(Server.H2, "jdbc:h2:mem:", "isolation", "onw")::url)
        .hasMessage("fixturegen.isolation is 'onw'. Set it to shared or own.");
  }

  @Test
  void aFileIsOnlyRead() throws Exception {
    String url = "jdbc:h2:" + folder.resolve("bank") + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE";
    try (PlainConnection file = new PlainConnection(new Login(url, "sa", "swordfish"))) {
      file.run(
          "CREATE TABLE rate (n serial, doubled int GENERATED ALWAYS AS (2 * n)); INSERT INTO rate DEFAULT VALUES");
    }
    byte[] before = Files.readAllBytes(folder.resolve("bank.mv.db"));

    try (OwnRun run = new OwnRun(Server.H2, url, "jdbc.user", "sa", "jdbc.password", "swordfish");
        PlainConnection application = run.application()) {
      run.page(application, "TRUNCATE TABLE rate RESTART IDENTITY");
      application.run("INSERT INTO rate DEFAULT VALUES");

      assertThat(application.column("SELECT doubled FROM rate")).containsExactly("2", "4");
    }
    assertThat(folder.resolve("bank.mv.db")).hasBinaryContent(before);
  }

  private static ScratchDatabase withTable(Server server) throws SQLException {
    ScratchDatabase database = server.create();
    database.run("CREATE TABLE rate (n int)", "INSERT INTO rate VALUES (1)");
    return database;
  }

  private static DatabaseCopy copy(ScratchDatabase original, boolean kept) {
    return Copies.make(new Login(original.url(), null, null), List::of, NO_SETTINGS, kept);
  }

  /** The server takes a moment to notice that a session has ended. */
  private static void kill(Server server, ScratchDatabase original, DatabaseCopy copy)
      throws Exception {
    copy.keeper().close();
    String sessions =
        server == Server.POSTGRESQL
            ? "SELECT 1 FROM pg_stat_activity WHERE '%s' IN (datname, application_name)"
            : "SELECT 1 FROM INFORMATION_SCHEMA.PROCESSLIST WHERE DB = '%1$s' OR IS_USED_LOCK('%1$s')";
    while (!original.rows(sessions.formatted(copy.request().name())).isEmpty()) {
      Thread.sleep(20);
    }
  }

  private static List<String> databases(Server server, ScratchDatabase any) throws SQLException {
    return any.rows(
        server == Server.POSTGRESQL ? "SELECT datname FROM pg_database" : "SHOW DATABASES");
  }

  private static int dumpVersion() {
    try {
      byte[] said =
          new ProcessBuilder("pg_dump", "--version").start().getInputStream().readAllBytes();
      return Integer.parseInt(
          new String(said, StandardCharsets.UTF_8).replaceFirst("(?s)\\D*(\\d+).*", "$1"));
    } catch (IOException e) {
      return 0;
    }
  }
}
