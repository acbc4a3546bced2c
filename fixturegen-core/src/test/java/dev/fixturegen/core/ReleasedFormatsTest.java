package dev.fixturegen.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.sample.rule.RuleFile;
import dev.fixturegen.core.sample.rule.SamplePlan;
import dev.fixturegen.core.schema.snapshot.SnapshotFile;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.testing.TestJvm;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files under {@code released} are as commit 9ea6e15 wrote or read them. They never change. */
class ReleasedFormatsTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  @TempDir Path folder;

  @Test
  void aSnapshotIsReadWhole() throws IOException {
    Path file = RELEASED.resolve("snapshot.json");

    Outcome<Schema> read = SnapshotFile.read(file);

    assertThat(read.diagnostics()).isEmpty();
    assertThat(SchemaJson.write(read.value())).isEqualTo(Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource({"rules.wiki, 1, 7", "drafted-rules.wiki, 3, 6"})
  void aRuleFileKeepsEveryRule(String name, int selections, int masks) throws IOException {
    Schema schema = Schemas.clean(Schemas.read(Server.POSTGRESQL.dialect(), sampleSchema()));

    Outcome<RuleFile> read = RuleFile.read(RELEASED.resolve(name), schema);

    assertThat(read.diagnostics()).isEmpty();
    assertThat(read.value().selections()).hasSize(selections);
    assertThat(read.value().rules()).hasSize(masks);
    assertThat(SamplePlan.of(schema, read.value()).hasErrors()).isFalse();
  }

  @Test
  void aSampleFillsTheColumnsThatAPageLeavesOut() throws Exception {
    Files.copy(RELEASED.resolve("sample.mv.db"), folder.resolve("sample.mv.db"));
    Project project =
        new Project(folder)
            .schema(sampleSchema())
            .setting("sample.url", "jdbc:h2:" + folder.resolve("sample"))
            .page("Merchant", "!|Insert merchant|\n|phone|name?|\n|1|=~/^MERCHANT_\\d+$/|\n");

    assertThat(project.run()).isEmpty();
  }

  @Test
  void aWorkbooksXmlRunsFromTheClassThatWasGeneratedWithIt() throws Exception {
    Project project =
        new Project(folder)
            .copy(RELEASED.resolve("workbook/META-INF"), "src/test/resources/META-INF")
            .file(
                "src/test/java/VolumesWorkbookTest.java",
                Files.readString(RELEASED.resolve("workbook/VolumesWorkbookTest.java")))
            .copy(Path.of("../it/archive/src/main/java"), "src/test/java")
            .copy(Path.of("../it/archive/src/test/java"), "src/test/java");

    try (TestJvm jvm = project.build().start()) {
      assertThat(jvm.junit("com.acme.archive.VolumesWorkbookTest").values())
          .containsExactly("", "");
    }
  }

  private static String sampleSchema() throws IOException {
    return Files.readString(RELEASED.resolve("sample-schema.sql"));
  }
}
