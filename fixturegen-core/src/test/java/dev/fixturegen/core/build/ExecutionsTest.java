package dev.fixturegen.core.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExecutionsTest {
  private static final List<String> BOTH = List.of("first", "second");
  private static final String SHOP = "!define TEST_SYSTEM {slim}\n|Insert shop|\n|id|\n|1|\n";

  @TempDir Path base;
  private Project project;

  @BeforeEach
  void layOutProject() {
    project =
        new Project(base)
            .schema("CREATE TABLE shop (id INT, city TEXT)")
            .file("a/TestShop.wiki", SHOP)
            .file("b/TestOther.wiki", "");
  }

  @Test
  void twoThatReadOneWikiShareItsClassesThroughEdits() {
    for (String column : List.of("id", "city")) {
      project.file("a/TestShop.wiki", SHOP.replace("|id|", "|" + column + "|"));

      assertThat(run("first", BOTH, "a", "target/out")).contains("InsertShop.java");
      assertThat(run("second", BOTH, "a", "target/out")).doesNotContain("InsertShop.java");
      assertThat(run("first", BOTH, "a", "target/out")).isEmpty();
    }
  }

  @Test
  void twoThatMakeOneClassDifferentlyAreRefusedUntilTheTableIsInOneWiki() {
    project.file("b/TestOther.wiki", SHOP.replace("|id|", "|city|"));
    run("first", BOTH, "a", "target/out");
    assertThatThrownBy(() -> run("second", BOTH, "b", "target/out"))
        .hasMessageStartingWith(
            "The executions first and second both generate InsertShop.java, but differently");

    project.file("a/TestShop.wiki", "");
    run("first", BOTH, "a", "target/out");
    run("second", BOTH, "b", "target/out");
    assertThat(project.path("target/out/InsertShop.java")).content().contains("setCity");

    project.file("a/TestShop.wiki", SHOP).file("b/TestOther.wiki", "");
    run("first", BOTH, "a", "target/out");
    run("second", BOTH, "b", "target/out");
    assertThat(project.path("target/out/InsertShop.java")).content().contains("setId");
  }

  @Test
  void oneClassInTwoFoldersIsRefusedBeforeTheCompilerSeesIt() {
    run("first", BOTH, "a", "target/one");

    assertThatThrownBy(() -> run("second", BOTH, "a", "target/two"))
        .hasMessageEndingWith("the same outputDirectory.");
  }

  @Test
  void theFilesOfAnExecutionThatLeftThePomGo() {
    run("first", BOTH, "a", "target/out");
    run("second", List.of("second"), "b", "target/out");

    assertThat(project.path("target/out/InsertShop.java")).doesNotExist();
    assertThat(project.path("target/out/META-INF/fixturegen")).isEmptyDirectory();
  }

  @Test
  void aFileThatWeDidNotWriteIsNeverReplaced() {
    project.file("src/own/InsertShop.java", "class InsertShop {}");

    assertThatThrownBy(() -> run("first", BOTH, "a", "src/own"))
        .hasMessageStartingWith("fixturegen did not write");
    assertThat(project.path("src/own/InsertShop.java")).hasContent("class InsertShop {}");
  }

  private List<String> run(String id, List<String> executions, String wiki, String output) {
    GenerateRequest usual = project.request();
    Folders folders =
        new Folders(usual.folders().build(), project.path(output), usual.folders().testClasses());
    GenerateRequest request =
        new GenerateRequest(
            id,
            executions,
            project.path(wiki),
            usual.specDirectory(),
            usual.schema(),
            usual.testClasses(),
            List.of(),
            List.of(),
            folders,
            List.of(),
            List.of(),
            usual.settings(),
            usual.pomSettings());
    return Generator.generate(request, line -> {}).value().stream()
        .map(file -> file.getFileName().toString())
        .toList();
  }
}
