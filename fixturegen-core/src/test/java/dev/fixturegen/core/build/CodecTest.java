package dev.fixturegen.core.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
  @ParameterizedTest
  @ValueSource(strings = {"sqlserver", "postgresql", "mysql"})
  void anOddSchemaComesBackWhole(Dialect dialect) throws IOException {
    String name = "odd-" + dialect.name() + ".sql";
    Schema schema =
        Schemas.read(
                dialect,
                Files.readString(
                    Path.of("../fixturegen-runtime/rows/src/test/resources/rows", name)))
            .value();

    assertThat(schema.tables()).isNotEmpty();
    assertThat(Codec.decode(Schema.class, Codec.encode(schema))).isEqualTo(schema);
  }
}
