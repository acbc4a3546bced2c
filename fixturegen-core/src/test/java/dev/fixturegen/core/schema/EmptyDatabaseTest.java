package dev.fixturegen.core.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.isolation.Copies;
import dev.fixturegen.rows.internal.isolation.Migrations;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The project's migrations build the copy of a database that has no tables. */
class EmptyDatabaseTest {
  private static final Settings NO_SETTINGS = Settings.of(Map.of());

  @TempDir private Path base;
  private Map<String, String> placeholders = Map.of();

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "POSTGRESQL18"})
  void aScriptRunsAsPsqlWouldRunIt(Server server) throws Exception {
    placeholders = Map.of("first", "EUR");
    write("db/rates.sql", "COPY rate (currency) FROM stdin;\nUSD\nCH;\n\\.\n");
    write(
        "schema.sql",
        """
        DROP DATABASE IF EXISTS shop;
        CREATE DATABASE shop;
        \\c shop
        CREATE TABLE rate (currency text);
        CREATE FUNCTION lower_it() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.currency := lower(NEW.currency); RETURN NEW; END $$;
        CREATE TRIGGER lowered BEFORE INSERT ON rate FOR EACH ROW EXECUTE FUNCTION lower_it();
        CREATE FUNCTION one() RETURNS int BEGIN ATOMIC SELECT 1; END;
        CREATE RULE never AS ON DELETE TO rate DO INSTEAD (SELECT 1; NOTIFY deleted);
        INSERT INTO rate VALUES ('${first}'); -- The rest follow.
        \\i db/rates.sql
        """);

    try (ScratchDatabase original = server.create()) {
      assertThat(inCopy(original, "SELECT currency FROM rate"))
          .containsExactly("eur", "usd", "ch;");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void aScriptThatNamesItsDatabaseStaysInTheCopy(Server server) throws Exception {
    try (ScratchDatabase original = server.create()) {
      String name = original.rows("SELECT DATABASE()").get(0);
      write(
          "schema.sql",
          """
          /*!40101 SET NAMES utf8mb4 */;
          DROP SCHEMA IF EXISTS %1$s;
          CREATE SCHEMA %1$s;
          USE %1$s;
          CREATE TABLE `%1$s`.rate (currency text);
          DELIMITER //
          CREATE PROCEDURE fill() BEGIN INSERT INTO %1$s.rate VALUES ('EUR'); INSERT INTO rate VALUES ('USD'); END//
          DELIMITER ;
          CALL fill()
          """
              .formatted(name));

      assertThat(inCopy(original, "SELECT currency FROM rate")).containsExactly("EUR", "USD");
      assertThat(original.rows("SHOW TABLES")).isEmpty();
    }
  }

  @Test
  void aStatementThatFailsIsPlaced() throws Exception {
    write("schema.sql", "CREATE TABLE rate (n int);\n\n-- A slip.\nINSERT INTO rat VALUES (1);\n");

    try (ScratchDatabase original = Server.H2.create()) {
      assertThatThrownBy(() -> inCopy(original, ""))
          .hasMessageContaining(
              "the migrations failed on the copy. schema.sql:[4,1] Table \"RAT\" not found");
    }
  }

  @Test
  void aSecretPlaceholderReachesTheTestsOnlyThroughTheirSettings() throws Exception {
    placeholders = Map.of("appPassword", "swordfish");
    write("schema.sql", "CREATE USER app PASSWORD '${appPassword}'");

    String json = migrations("jdbc:h2:mem:");

    assertThat(json).doesNotContain("swordfish");
    assertThatThrownBy(() -> Migrations.read(json, NO_SETTINGS))
        .hasMessageContaining("Set fixturegen.placeholders.appPassword");
    assertThat(
            Migrations.read(json, Settings.of(Map.of("placeholders.appPassword", "a\"$1")))
                .statements()
                .get(0)
                .sql())
        .isEqualTo("CREATE USER app PASSWORD 'a\"$1'");
  }

  @Test
  void flywayIsToldWhereItsMigrationsAreAndNeverWhichDatabase() throws Exception {
    write("db/migration/V1__rates.sql", "CREATE TABLE rate (n int)");
    write(
        "application.properties",
        "spring.flyway.table=history\nspring.flyway.url=jdbc:h2:mem:other\nspring.flyway.placeholders.room=hall");

    assertThat(Migrations.read(migrations("jdbc:h2:mem:"), NO_SETTINGS).flyway())
        .isEqualTo(
            Map.of(
                "flyway.locations",
                "classpath:db/migration",
                "flyway.table",
                "history",
                "flyway.placeholders.room",
                "hall"));
  }

  private List<String> inCopy(ScratchDatabase original, String query) throws SQLException {
    String json = migrations(original.url());
    DatabaseCopy copy =
        Copies.make(
            new Login(original.url(), null, null),
            () -> List.of(Migrations.read(json, NO_SETTINGS)),
            NO_SETTINGS,
            false);
    try {
      return copy.keeper().column(query);
    } finally {
      copy.drop();
    }
  }

  private String migrations(String url) {
    return SchemaSource.migrations(
            new SchemaRequest(
                base,
                List.of(),
                base.resolve("none.json"),
                new JdbcLogin(url, null, null),
                null,
                placeholders,
                List.of(),
                List.of()))
        .orElseThrow()
        .write();
  }

  private void write(String resource, String text) throws IOException {
    Path file = base.resolve("src/main/resources").resolve(resource);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
