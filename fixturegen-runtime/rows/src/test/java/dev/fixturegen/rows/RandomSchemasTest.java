package dev.fixturegen.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.database.h2.H2Schema;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomSchemasTest {

  @Property(seed = "20", tries = 100, shrinking = ShrinkingMode.OFF)
  void keepThePromiseOnH2(@ForAll("scripts") String script) throws SQLException {
    Schema schema = read(script);
    H2Schema definition = new H2Schema(schema);
    try (Sandbox db =
        new Sandbox(
            schema, () -> DriverManager.getConnection("jdbc:h2:mem:" + definition.urlSettings()))) {
      assertThat(definition.create(db.connection)).isEmpty();
      db.assertPromise();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "POSTGRESQL18"})
  void keepThePromiseOnPostgres(Server server) throws SQLException {
    try (ScratchDatabase postgres = server.create()) {
      for (long seed : new Random(server.name().length()).longs(15).toArray()) {
        String script = RandomSchema.script(seed);
        postgres.run("DROP SCHEMA public CASCADE; CREATE SCHEMA public; " + script);
        try (Sandbox db = new Sandbox(read(script), postgres::connect)) {
          db.assertPromise();
        }
      }
    }
  }

  @Provide
  Arbitrary<String> scripts() {
    return Arbitraries.randomValue(random -> RandomSchema.script(random.nextLong()));
  }

  private static Schema read(String script) {
    return Schemas.clean(Schemas.read(Dialects.POSTGRESQL, script));
  }
}
