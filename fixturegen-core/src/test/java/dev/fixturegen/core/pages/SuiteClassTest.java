package dev.fixturegen.core.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.testing.TestJvm;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JUnit class that is generated for a suite. */
class SuiteClassTest {
  @TempDir Path folder;

  @Test
  void eachPageIsATestWhoseFailureNamesItsCellAndItsResult() throws Exception {
    Project project =
        Bank.embedded(folder)
            .suites(Project.SUITE)
            .page("Right", "|Count merchants|\n|count?|\n|1|\n")
            .page("Inner.Wrong", "|Count merchants|\n|count?|\n|2|\n");

    Map<String, String> results = run(project, "com.acme.PagesTest");

    Path result = project.path("target/fixturegen/results/Pages.Inner.Wrong.html");
    assertThat(results).hasSize(2).containsEntry("Pages.Right", "");
    assertThat(results.get("Pages.Inner.Wrong"))
        .contains("Count merchants, row 3, count?: [1] expected [2]", result.toUri().toString());
    assertThat(result).exists();
  }

  @Test
  void anEmptySuiteFails() throws Exception {
    Project project = Bank.embedded(folder).suites(Project.SUITE).page("SetUp", "");

    assertThat(run(project, "com.acme.PagesTest").values())
        .singleElement()
        .asString()
        .contains("The suite Pages has no test page.");
  }

  @Test
  void aMissingSuiteFailsTheBuildWithTheNearestName() {
    Project project =
        Bank.embedded(folder).suites("Pagse").page("Page", "|Count merchants|\n|count?|\n|1|\n");

    assertThatThrownBy(project::generate)
        .hasMessageContainingAll("no suite Pagse", "Did you mean Pages?");
  }

  private static Map<String, String> run(Project project, String testClass) throws Exception {
    try (TestJvm jvm = project.build().start()) {
      return jvm.junit(testClass);
    }
  }

  @Test
  void aFailureNamesTheRootCauseFromAConstructorAMethodAndAQuery() throws Exception {
    Map<String, String> failures =
        new Project(folder)
            .file(
                "src/test/java/Job.java",
                """
        public class Job {
          public Job() {}
          public Job(String cause) { run(cause); }
          public void run(String cause) {
            throw new IllegalStateException("x".repeat(500), new RuntimeException(new Exception("no " + cause)));
          }
          public java.util.List<Object> query() { run("rows"); return null; }
        }
        """)
            .page("Made", "!|script|Job|licence|\n")
            .page("Called", "!|script|Job|\n|run|rate|\n")
            .page("Queried", "!|Query: Job|\n|id|\n|1|\n")
            .run();

    assertThat(failures.get("Made")).contains("Caused by: java.lang.Exception: no licence");
    assertThat(failures.get("Called")).contains("Caused by: java.lang.Exception: no rate");
    assertThat(failures.get("Queried")).contains("Caused by: java.lang.Exception: no rows");
  }
}
