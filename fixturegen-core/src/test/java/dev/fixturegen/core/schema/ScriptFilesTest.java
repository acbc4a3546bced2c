package dev.fixturegen.core.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.Schemas;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptFilesTest {
  private static final String SHOP =
      "CREATE TABLE [Käse] (\r\n[Größe €] nvarchar(9) NOT NULL\r\n)\r\nGO\r\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void everyUsualEncodingGivesTheSameModel(String charset, boolean marked) throws IOException {
    Files.writeString(
        folder.resolve("schema.sql"), (marked ? "\uFEFF" : "") + SHOP, Charset.forName(charset));

    assertThat(Outline.of(Schemas.clean(Schemas.read(folder)), "Käse"))
        .containsExactly("Größe € nvarchar(9) not null");
  }

  @Test
  void aLineInAnotherEncodingLeavesTheRestAsItIs() throws IOException {
    Path script = Files.writeString(folder.resolve("schema.sql"), "\uFEFF" + SHOP + "\n");
    Files.writeString(
        script,
        "CREATE TABLE [Brötchen] (a int)",
        Charset.forName("windows-1252"),
        StandardOpenOption.APPEND);

    assertThat(Outline.tableNames(Schemas.clean(Schemas.read(folder))))
        .containsExactly("Brötchen", "Käse");
  }

  @Test
  void migrationsApplyInFlywaysOrder() throws IOException {
    write("V1__start.sql", "CREATE TABLE t (a INT);");
    write("V1_1__b.sql", "ALTER TABLE t RENAME COLUMN a TO b;");
    write("later/V2__c.sql", "ALTER TABLE t RENAME COLUMN b TO c;");
    write("V10__d.sql", "ALTER TABLE t RENAME COLUMN c TO d;");
    write("U10__undo.sql", "DROP TABLE t;");
    write("R__view.sql", "CREATE VIEW v AS SELECT * FROM t;");
    write("notes.txt", "DROP TABLE t;");

    assertThat(Outline.of(Schemas.clean(Schemas.read(folder)), "V")).containsExactly("D integer");
  }

  @Test
  void otherFilesApplyByNameAndMayReferAhead() throws IOException {
    write("0_keys.sql", "ALTER TABLE t ADD PRIMARY KEY (a);");
    write("2_table.sql", "CREATE TABLE t (a INT NOT NULL);");
    write(
        "10_column.sql", "ALTER TABLE t ADD b INT;\n-- migrate:down\nALTER TABLE t DROP COLUMN b;");

    Table table = Schemas.clean(Schemas.read(folder)).tables().get(0);
    assertThat(Columns.names(table.columns())).containsExactly("A", "B");
    assertThat(Columns.names(table.keyColumns())).containsExactly("A");
  }

  @Test
  void twoMigrationsOfOneVersionAreRefused() throws IOException {
    write("V1__a.sql", "");
    write("V1.0__b.sql", "");

    assertThatThrownBy(() -> Schemas.read(folder))
        .hasMessageContainingAll("V1__a.sql", "V1.0__b.sql", "the same version");
  }

  @Test
  void placeholdersAndIncludesAreReplaced() throws IOException {
    write(
        "parts/table.txt",
        "CREATE TABLE ${owner}.$(Name) (a varchar(${width}) DEFAULT '${left alone}')");
    Path main = write("main.sql", ":setvar Name \"Shop\"\n:r .\\parts\\table.txt\nGO\n");
    SchemaRequest request =
        new SchemaRequest(
            folder,
            List.of(main),
            folder.resolve("none"),
            null,
            null,
            Map.of("owner", "bank", "width", "7"),
            List.of(),
            List.of());
    SchemaSource source = SchemaSource.locate(request).orElseThrow();

    assertThat(Outline.of(Schemas.clean(source.read()), "bank.Shop"))
        .containsExactly("a varchar(7) = '${left alone}'");
    assertThat(source.files()).containsExactly(main, folder.resolve("parts/table.txt"));
  }

  @Test
  void aScriptThatIsMissingIsNamed() {
    assertThatThrownBy(() -> Schemas.read(folder.resolve("nowhere.sql")))
        .hasMessageContaining("nowhere.sql does not exist");
  }

  @Test
  void theSnapshotComesAfterNamedScriptsAndBeforeConventionalOnes() throws IOException {
    assertThat(SchemaSource.locate(Schemas.request(folder))).isEmpty();
    Path script = write("src/main/resources/schema.sql", "");
    assertThat(SchemaSource.locate(Schemas.request(folder))).containsInstanceOf(ScriptSource.class);
    write("schema.json", "");
    assertThat(SchemaSource.locate(Schemas.request(folder)))
        .containsInstanceOf(SnapshotSource.class);
    assertThat(SchemaSource.locate(Schemas.request(folder, script)))
        .containsInstanceOf(ScriptSource.class);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
