package dev.fixturegen.core.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.File;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages under FitNesse's own command line, where Slim is a JVM of its own. */
class FitNesseMainTest {
  private static final String CLASSPATH = System.getProperty("java.class.path");
  private static final String INSERT = "|Insert merchant payment|\n|merchant id|id?|\n|1||\n\n";
  private static final String ONE_PAYMENT = "|Count merchant payments|\n|count?|\n|1|\n";

  @TempDir Path folder;

  @Test
  void aForkedSlimCleansUpAfterEachPage() throws Exception {
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      Project project = twoPages(database);
      List<String> before = Bank.content(database);

      assertThat(run(project, CLASSPATH)).contains("2 Tests,\t0 Failures");
      assertThat(Bank.content(database)).isEqualTo(before);
    }
  }

  @Test
  void withTheRuntimeOnPathAloneATearDownTableCleansUp() throws Exception {
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      Project project =
          twoPages(database)
              .page(
                  "SuiteSetUp",
                  "|Insert merchant|\n|id|\n|2|\n\n!|dev.fixturegen.db.KeepForSuite|\n")
              .page("Third", "|Count merchants|\n|count?|\n|2|\n")
              .page("TearDown", "!|dev.fixturegen.db.CleanUp|\n");
      List<String> before = Bank.content(database);
      String withoutUs =
          Stream.of(CLASSPATH.split(File.pathSeparator))
              .filter(entry -> entry.endsWith(".jar") && !entry.contains("fixturegen-db"))
              .collect(joining(File.pathSeparator));

      assertThat(run(project, withoutUs)).contains("4 Tests,\t0 Failures");
      assertThat(Bank.content(database)).isEqualTo(before);
    }
  }

  @Test
  void aFailedQueryOnAMillionRowsStaysShortInASmallHeap() throws Exception {
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      database.run(
          "CREATE UNLOGGED TABLE big AS SELECT n AS id, repeat('x', 300) AS note FROM generate_series(1, 1000000) n");
      Project project =
          new Project(folder).on(database).page("Big", "|Query: Get big|\n|id|note|\n|7|other|\n");

      assertThat(run(project, CLASSPATH, "html"))
          .contains("and 999949 more rows", "other")
          .doesNotContain("OutOfMemoryError")
          .hasSizeLessThan(100_000);
    }
  }

  private Project twoPages(ScratchDatabase database) throws SQLException {
    return Bank.on(Server.POSTGRESQL, database, folder)
        .page("First", INSERT + ONE_PAYMENT)
        .page("Second", INSERT + ONE_PAYMENT);
  }

  private String run(Project project, String classpath) throws Exception {
    return run(project, classpath, "text");
  }

  private String run(Project project, String classpath, String format) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String paths =
        Stream.concat(project.classpath().stream(), Stream.of(CLASSPATH.split(File.pathSeparator)))
            .map(entry -> "!path " + entry + "\n")
            .collect(joining());
    project
        .build()
        .file(
            Project.WIKI + "/_root.wiki",
            "!define TEST_SYSTEM {slim}\n!define COMMAND_PATTERN {%s -Xmx256m -XX:TieredStopAtLevel=1 -cp %%p %%m}\n%s"
                .formatted(java, paths));
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classpath,
                "fitnesseMain.FitNesseMain",
                "-o",
                "-c",
                Project.SUITE + "?suite&format=" + format)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
