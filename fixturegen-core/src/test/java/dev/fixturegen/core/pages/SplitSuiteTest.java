package dev.fixturegen.core.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.testing.TestJvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A suite that is split among CI nodes, and among the JVMs of one. */
class SplitSuiteTest {
  private static final String PAGE = "|Count shops|\n|count?|\n|0|\n";

  @TempDir Path folder;

  @Test
  void everyPageRunsInExactlyOneForkOfOneShardAndTheIndexListsAllForks() throws Exception {
    List<String> ran = new ArrayList<>();
    for (String shard : List.of("1/2", "2/2")) {
      Project project =
          project(shard.substring(0, 1)).setting("shard", shard).setting("forks", "2").build();
      List<String> here = new ArrayList<>();
      for (int fork = 1; fork <= 2; fork++) {
        Map<String, String> results = run(project, "PagesPart" + fork + "Test");
        assertThat(results.values()).hasSizeBetween(1, 3).containsOnly("");
        here.addAll(results.keySet());
      }
      assertThat(Files.readString(project.path("target/fixturegen/results/Pages.html")))
          .contains(here);
      ran.addAll(here);
    }

    assertThat(ran)
        .containsExactlyInAnyOrder(
            "Pages.A", "Pages.B", "Pages.C", "Pages.D", "Pages.E", "ElseWhere");
  }

  @Test
  void forksOnASharedDatabaseRunNoPage() throws Exception {
    Project project =
        project("shared")
            .setting("forks", "2")
            .setting("jdbc.url", "jdbc:h2:" + folder.resolve("db"));

    assertThat(run(project.build(), "PagesPart1Test").values())
        .isNotEmpty()
        .allMatch(failure -> failure.contains("Set fixturegen.isolation=own"));
  }

  @ParameterizedTest
  @CsvSource({"shard, 5/4", "shard, 0/4", "shard, 2", "forks, 0", "forks, 1C"})
  void aSettingThatMakesNoSenseIsNamed(String name, String value) {
    assertThatThrownBy(project("odd").setting(name, value)::generate)
        .hasMessageStartingWith("fixturegen." + name + " is '" + value + "'.");
  }

  private Project project(String name) {
    Project project =
        new Project(folder.resolve(name))
            .schema("CREATE TABLE shop (id INT PRIMARY KEY)")
            .suites(Project.SUITE);
    List.of("A", "B", "C", "D", "E").forEach(page -> project.page(page, PAGE));
    return project
        .file("FitNesseRoot/ElseWhere.wiki", "---\nTest\n---\n" + PAGE)
        .file("FitNesseRoot/Pages.wiki", "---\nSuite\n---\n!see .ElseWhere\n");
  }

  private static Map<String, String> run(Project project, String testClass) throws Exception {
    try (TestJvm jvm = project.start()) {
      return jvm.junit("com.acme." + testClass);
    }
  }
}
