package dev.fixturegen.rows.internal.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The project's own tool builds an empty copy, so that it leaves its history for the application.
 */
class MigrationsTest {
  @TempDir private Path folder;

  @Test
  void flywayRunsItsMigrations() throws Exception {
    Files.writeString(
        folder.resolve("V7__rooms.sql"), "CREATE TABLE room AS SELECT '${room}' AS name");
    Migrations migrations =
        new Migrations(
            List.of(),
            Map.of("flyway.locations", "filesystem:" + folder, "flyway.placeholders.room", "hall"),
            List.of());

    assertThat(
            inCopy(
                migrations,
                "SELECT name || \"version\" FROM room, \"flyway_schema_history\" WHERE \"version\" IS NOT NULL"))
        .containsExactly("hall7");
  }

  @Test
  void liquibaseRunsTheChangeSetsOfItsContexts() throws Exception {
    Files.writeString(
        folder.resolve("rooms.sql"),
        """
        --liquibase formatted sql
        --changeset rooms:7 context:test
        CREATE TABLE room AS SELECT '${room}' AS name;
        --changeset rooms:8 context:live
        DROP TABLE room;
        """);
    Migrations migrations =
        new Migrations(
            List.of(),
            Map.of(),
            List.of(
                new Migrations.LiquibaseRun(
                    folder.toString(), "rooms.sql", "test", "", Map.of("room", "hall"))));

    assertThat(inCopy(migrations, "SELECT name || id FROM room, databasechangelog"))
        .containsExactly("hall7");
  }

  private static List<String> inCopy(Migrations migrations, String query) throws SQLException {
    Settings none = Settings.of(Map.of());
    try (ScratchDatabase original = Server.H2.create()) {
      DatabaseCopy copy =
          Copies.make(
              new Login(original.url(), null, null),
              () -> List.of(Migrations.read(migrations.write(), none)),
              none,
              false);
      try {
        assertThat(original.rows("SHOW TABLES")).isEmpty();
        return copy.keeper().column(query);
      } finally {
        copy.drop();
      }
    }
  }
}
