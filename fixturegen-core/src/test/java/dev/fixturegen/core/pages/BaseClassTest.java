package dev.fixturegen.core.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.emit.TestClasses;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.testing.TestJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages inside a class of the user's, from JUnit and from FitNesse alike. */
class BaseClassTest {
  private static final String BASE =
      """
      package com.acme;

      import java.nio.file.*;
      import org.junit.jupiter.api.*;

      public abstract class Base {
        static final ThreadLocal<String> TENANT = new ThreadLocal<>();

        static void note(String event) throws Exception {
          Path log = Path.of(System.getProperty("basedir"), "events");
          Files.writeString(log, event + " ", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }

        @BeforeAll static void start() throws Exception { note("start"); %s }
        @BeforeEach void enter() throws Exception { note("enter"); TENANT.set("north"); %s }
        @AfterEach void leave() throws Exception { note("leave"); TENANT.remove(); %s }
        @AfterAll static void stop() throws Exception { note("stop"); }

        public static class Desk {
          public String tenant() throws Exception { note("page"); return TENANT.get(); }
        }
      }
      """;
  private static final String PAGE =
      "!|script|com.acme.Base$Desk|\n|check|tenant|north|\n\n|Insert shop|\n|name|\n|Bakery|\n";
  private static final String FAIL =
      "throw new IllegalStateException(\"no context\", new Exception(\"no bean Ledger\"));";

  @TempDir Path folder;

  @Test
  void surroundsEachPageOfAGeneratedSuiteOnTheFixturesThread() throws Exception {
    try (TestJvm jvm = project("", "", "").build().start()) {
      assertThat(jvm.junit("com.acme.PagesTest"))
          .isEqualTo(Map.of("Pages.One", "", "Pages.Two", ""));
    }

    assertThat(events()).startsWith("start enter page leave enter page leave ").endsWith("stop ");
  }

  @Test
  void doesTheSameWhereFitNesseRunsThePages() throws Exception {
    assertThat(project("", "", "").run()).isEmpty();

    assertThat(events()).isEqualTo("start enter page leave enter page leave stop ");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aFailureInItFailsEveryPageThatFitNesseRuns(int place) throws Exception {
    Map<String, String> failures =
        project(place == 0 ? FAIL : "", place == 1 ? FAIL : "", place == 2 ? FAIL : "").run();

    assertThat(failures).containsOnlyKeys("One", "Two");
    assertThat(failures.values()).allMatch(failure -> failure.contains("suiteBaseClass"));
    assertThat(Files.readString(folder.resolve("target/fixturegen/results/Pages.One.html")))
        .contains("no bean Ledger");
    assertThat(events().contains("page")).isEqualTo(place == 2);
  }

  @Test
  void theClassForFitNesseRunsNothingByItself() throws Exception {
    try (TestJvm jvm = project("", "", "").build().start()) {
      assertThat(jvm.junit("com.acme.ServedBasePages")).isEmpty();
    }

    assertThat(folder.resolve("events")).doesNotExist();
  }

  @Test
  void oneThatIsMissingFailsTheBuild() {
    Project project =
        project("", "", "")
            .testClasses(new TestClasses("com.acme", "com.acme.Bsae", false, List.of()));

    assertThatThrownBy(project::generate).hasMessageContaining("no class com.acme.Bsae");
  }

  @Test
  void aClassForFailsafeMatchesNoPatternOfSurefire() {
    TestClasses classes = new TestClasses("com.acme", null, true, List.of());

    assertThat(Stream.of("Pages", "TestSuite").map(stem -> classes.create(stem, "").className()))
        .containsExactly("com.acme.PagesIT", "com.acme.TheTestSuiteIT");
  }

  private Project project(String beforeAll, String beforeEach, String afterEach) {
    return new Project(folder)
        .schema("CREATE TABLE shop (name VARCHAR(9) PRIMARY KEY)")
        .file("src/test/java/com/acme/Base.java", BASE.formatted(beforeAll, beforeEach, afterEach))
        .testClasses(new TestClasses("com.acme", "com.acme.Base", false, List.of()))
        .setting("suiteBaseClass", "com.acme.Base")
        .suites(Project.SUITE)
        .page("One", PAGE)
        .page("Two", PAGE);
  }

  private String events() throws IOException {
    return Files.readString(folder.resolve("events"));
  }
}
