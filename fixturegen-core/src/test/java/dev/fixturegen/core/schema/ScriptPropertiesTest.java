package dev.fixturegen.core.schema;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ScriptPropertiesTest {
  private static final List<String> GAPS =
      List.of(" ", "\n", "\r\n", "\t", " /* ; ' CREATE TABLE x ( */ ", " -- ; \" DROP TABLE x\n");

  @Property(seed = "3", tries = 60)
  void anyQuotedNameSurvivesAnyLayoutAndTheSnapshot(
      @ForAll("dialects") Dialect dialect, @ForAll("names") List<String> names, @ForAll long seed) {
    List<String> quoted = names.stream().map(dialect::quote).toList();
    Random random = new Random(seed);
    String script =
        Stream.of(
                "CREATE",
                "table",
                quoted.get(0),
                "(",
                quoted.get(1),
                "int",
                "NOT",
                "null",
                ",",
                quoted.get(2),
                "varchar",
                "(",
                "9",
                ")",
                ",",
                "PRIMARY",
                "KEY",
                "(",
                quoted.get(1),
                ")",
                ")",
                ";",
                "alter",
                "TABLE",
                quoted.get(0),
                "ADD",
                quoted.get(3),
                "int",
                ";")
            .map(token -> token + GAPS.get(random.nextInt(GAPS.size())))
            .collect(joining());

    Schema schema = Schemas.clean(Schemas.read(dialect, script));

    Table table = schema.tables().get(0);
    assertThat(table.name().name()).isEqualTo(names.get(0));
    assertThat(Columns.names(table.columns())).isEqualTo(names.subList(1, 4));
    assertThat(Columns.names(table.keyColumns())).containsExactly(names.get(1));
    assertThat(SchemaJson.read(SchemaJson.write(schema))).isEqualTo(schema);
  }

  @Property(seed = "3", tries = 40)
  void migrationsEndWhereAListOfColumnsWould(
      @ForAll("dialects") Dialect dialect, @ForAll long seed) {
    Random random = new Random(seed);
    List<String> columns = new ArrayList<>(List.of("C0"));
    StringBuilder script = new StringBuilder("CREATE TABLE t (\"C0\" int);\n");
    for (int step = 1; step < 20; step++) {
      int index = random.nextInt(columns.size());
      int action = random.nextInt(columns.size() > 1 ? 3 : 2);
      String name = "C" + step;
      if (action == 0) {
        columns.add(name);
        script.append("ALTER TABLE t ADD \"%s\" int;\n".formatted(name));
      } else if (action == 1) {
        String form =
            dialect.equals(Dialects.SQLSERVER)
                ? "EXEC sp_rename 't.%s', '%s', 'COLUMN';\n"
                : "ALTER TABLE t RENAME COLUMN \"%s\" TO \"%s\";\n";
        script.append(form.formatted(columns.set(index, name), name));
      } else {
        script.append("ALTER TABLE t DROP COLUMN \"%s\";\n".formatted(columns.remove(index)));
      }
    }
    String sql =
        dialect.equals(Dialects.MYSQL) ? script.toString().replace('"', '`') : script.toString();

    assertThat(Columns.names(Schemas.clean(Schemas.read(dialect, sql)).tables().get(0).columns()))
        .isEqualTo(columns);
  }

  @Property(seed = "3", tries = 200)
  void aDamagedScriptGivesDiagnosticsInsideItAndNeverThrows(
      @ForAll("dialects") Dialect dialect, @ForAll long seed) throws Exception {
    String name = "odd-" + dialect.name() + ".sql";
    List<String> words =
        new ArrayList<>(
            List.of(
                Files.readString(Path.of(getClass().getResource(name).toURI()))
                    .split("(?<=[\\s(),])")));
    Random random = new Random(seed);
    for (int damage = 0; damage < 12; damage++) {
      words.set(
          random.nextInt(words.size()),
          random.nextBoolean() ? "" : words.get(random.nextInt(words.size())));
    }
    String script = String.join("", words);

    Outcome<Schema> read = Schemas.read(dialect, script);

    assertThat(read.diagnostics())
        .allMatch(diagnostic -> diagnostic.position().line() <= script.lines().count() + 1);
    for (Table table : read.value().tables()) {
      table.foreignKeys().forEach(key -> assertThat(read.value().table(key.parent())).isPresent());
      assertThat(table.keyColumns()).isSubsetOf(table.columns());
    }
  }

  @Provide
  Arbitrary<List<String>> names() {
    return Arbitraries.of(
            "a", "é", "日", " ", ";", "'", "\"", "`", "[", "]", "--", "/*", ",", "(", "\\", "go",
            "select", "1", ".")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(parts -> String.join("", parts))
        .list()
        .ofSize(4)
        .uniqueElements();
  }

  @Provide
  Arbitrary<Dialect> dialects() {
    return Arbitraries.of(Dialects.SQLSERVER, Dialects.POSTGRESQL, Dialects.MYSQL, Dialects.H2);
  }
}
