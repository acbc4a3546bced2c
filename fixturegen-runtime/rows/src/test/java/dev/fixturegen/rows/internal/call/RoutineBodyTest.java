package dev.fixturegen.rows.internal.call;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.Dialects;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutineBodyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "INSERT INTO [dbo].[Audit Log] SELECT * FROM big|Audit Log",
        "insert `fee` values (1)|fee",
        "UPDATE TOP (1) f SET a = 1 FROM bank..fee AS f JOIN big b ON 1 = 1|fee",
        "DELETE FROM ONLY \"fee\"; MERGE INTO big USING x|big,fee",
        "SELECT updated, deleted FROM big|''"
      })
  void onlyTheTablesThatItWritesCount(String body, String tables) {
    assertThat(
            new RoutineBody(body)
                .writtenTables(schema()).stream().map(t -> t.name().name()).collect(joining(",")))
        .isEqualTo(tables);
  }

  private static Schema schema() {
    List<Table> tables =
        Stream.of("Audit Log", "fee", "big")
            .map(
                name ->
                    new Table(
                        new QualifiedName("dbo", name),
                        List.of(),
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        null))
            .toList();
    return new Schema(Dialects.SQLSERVER, tables, List.of(), List.of());
  }
}
