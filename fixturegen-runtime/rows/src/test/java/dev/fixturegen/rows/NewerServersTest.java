package dev.fixturegen.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.schema.catalog.LiveSchema;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The definitions that MySQL 9 and PostgreSQL 18 have added. */
class NewerServersTest {
  @ParameterizedTest
  @CsvSource({"POSTGRESQL18, false", "POSTGRESQL18, true", "MYSQL, false", "MYSQL, true"})
  void everyTableTakesRowsWhetherReadFromTheScriptOrLive(Server server, boolean live)
      throws Exception {
    try (ScratchDatabase scratch = created(server);
        Connection connection = scratch.connect();
        Sandbox db =
            new Sandbox(
                live ? LiveSchema.read(connection, List.of()) : read(server), scratch::connect)) {
      db.assertPromise();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL18", "MYSQL"})
  void andOnTheEmbeddedDatabase(Server server) throws Exception {
    try (Sandbox db = Sandbox.embedded(read(server), Sandbox.NO_SETTINGS)) {
      db.assertPromise();
    }
  }

  @Test
  void aPeriodInsideItsParentsNeedsNoNewParentAndAnUnenforcedKeyNeedsNone() throws Exception {
    Server server = Server.POSTGRESQL18;
    try (ScratchDatabase scratch = created(server);
        Sandbox db = new Sandbox(read(server), scratch::connect)) {
      db.insert("room", "room no", "12", "open during", "[2031-01-01,2032-01-01)");
      db.insert("booking", "room no", "12", "stay", "[2031-03-01,2031-03-05)");
      db.insert("booking", "room no", "13", "stay", "[2031-03-01,2031-03-05)");
      db.insert("lax", "member id", "404");

      assertThat(db.rows("SELECT * FROM room ORDER BY 1"))
          .containsExactly("12|[2031-01-01,2032-01-01)", "13|[2031-03-01,2031-03-05)");
      assertThat(db.count("member")).isZero();
      db.page.cleanUp();
      assertThat(db.contents()).isEmpty();
    }
  }

  private static ScratchDatabase created(Server server) throws Exception {
    ScratchDatabase scratch = server.create();
    scratch.run(Files.readAllLines(script(server)).toArray(String[]::new));
    return scratch;
  }

  private static Schema read(Server server) {
    return Schemas.clean(Schemas.read(script(server)));
  }

  private static Path script(Server server) {
    return Path.of("src/test/resources/rows/newer-" + server.dialect().name() + ".sql")
        .toAbsolutePath();
  }
}
