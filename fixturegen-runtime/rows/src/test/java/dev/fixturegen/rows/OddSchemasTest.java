package dev.fixturegen.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.database.h2.H2Schema;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The promise holds on the checks, defaults and keys that old schemas are full of. */
class OddSchemasTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SQLSERVER | bits spelled tried",
        "POSTGRESQL | aged contained keyed lists members network ranges single slug spans",
        "MYSQL | choice dated either unkeyed"
      })
  void onTheEmbeddedDatabase(Dialect dialect, String withChecksBeyondH2) throws Exception {
    Schema schema = Schemas.read(dialect, script(dialect)).value();
    H2Schema definition = new H2Schema(schema);
    try (Sandbox db =
        new Sandbox(
            schema, () -> DriverManager.getConnection("jdbc:h2:mem:" + definition.urlSettings()))) {
      List<String> gaps = definition.create(db.connection);
      assertThat(gaps)
          .filteredOn(gap -> !gap.matches("(default|formula) of .*"))
          .map(gap -> gap.replaceFirst("check \\w+ of (\\w+):.*", "$1"))
          .containsOnly(withChecksBeyondH2.split(" "));
      db.assertPromise();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SQLSERVER", "POSTGRESQL", "POSTGRESQL18", "MARIADB"})
  void onTheirOwnServer(Server server) throws Exception {
    String script = script(server.dialect());
    try (ScratchDatabase scratch = server.create()) {
      scratch.run(script.strip().split("\n(?=CREATE)"));
      try (Sandbox db =
          new Sandbox(Schemas.read(server.dialect(), script).value(), scratch::connect)) {
        db.assertPromise();
      }
    }
  }

  private static String script(Dialect dialect) throws IOException {
    String name = "odd-" + dialect.name() + ".sql";
    return Files.readString(Path.of("src/test/resources/rows", name));
  }
}
