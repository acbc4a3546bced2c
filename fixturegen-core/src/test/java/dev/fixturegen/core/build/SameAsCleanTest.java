package dev.fixturegen.core.build;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import util.FileUtil;

/** After any run of edits, a rebuild must give what a clean build of the same files gives. */
class SameAsCleanTest {
  private static final int EDITS = 25;
  private static final List<String> PAGES =
      List.of(
          "One",
          "One",
          "Two",
          "Two",
          "Two.Child",
          "Three",
          "Three",
          "Part",
          "Late",
          "Late.Child",
          "SuiteTearDown",
          "SetUp",
          "SuiteSetUp",
          "ScenarioLibrary");
  private static final List<String> PIECES =
      List.of(
          "|Insert shop|\n|name|\n|a|\n",
          "|Insert shop|\n|city|id?|\n|a||\n",
          "!|Insert shop|\n|${column}|\n|a|\n",
          "|Insert till|\n|id|\n|$unset|\n",
          "|Insert ship|\n|id|\n|1|\n",
          "|Query: Get shops by name|a|\n|city|\n",
          "!|Outlet|\n|name|getShopId?|\n|a||\n",
          "!|Outlet|\n|city|\n|a|\n",
          "!|Outlet|\n|name|city|\n|short|\n",
          "|import|\n|com.acme.a|\n",
          "|import|\n|com.acme.b|\n",
          "|scenario|Insert till|id|\n",
          "!define column {city}\n",
          "!define TEST_SYSTEM {fit}\n",
          "!include .Pages.Part\n",
          "!include .Pages.Three\n",
          "!include .Pages.Late\n",
          "!see .Pages.Part\n",
          "Some prose.\n");

  @Property(tries = 6, seed = "4", shrinking = ShrinkingMode.OFF)
  void aRebuildEqualsACleanBuild(@ForAll Random random) throws IOException {
    Path base = Files.createTempDirectory("same as clean");
    try {
      Project project =
          new Project(base.resolve("edited"))
              .suites(Project.SUITE)
              .schema(schema(""))
              .page("One", "");
      for (String page : PAGES) {
        if (random.nextInt(4) > 0) {
          project.page(page, text(random));
        }
      }
      for (int edit = 0; edit < EDITS; edit++) {
        edit(project, random);
        project.file("FitNesseRoot/Pages.wiki", "!define column {name}\n");
        Project clean =
            new Project(base.resolve("clean" + edit))
                .suites(Project.SUITE)
                .copy(project.path("src"), "src")
                .copy(project.path(Project.WIKI), Project.WIKI);
        List<String> expected = placeless(clean);

        assertThat(placeless(project)).isEqualTo(expected);
        if (expected.stream().noneMatch(line -> line.startsWith("ERROR"))) {
          assertThat(project.generatedTexts()).isEqualTo(clean.generatedTexts());
        }
      }
    } finally {
      FileUtil.deleteFileSystemDirectory(base.toFile());
    }
  }

  private static void edit(Project project, Random random) throws IOException {
    String page = PAGES.get(random.nextInt(PAGES.size()));
    Path handWritten = project.path("src/test/java/InsertShop.java");
    String stem = "FitNesseRoot/Pages/" + page.replace('.', '/');
    switch (random.nextInt(16)) {
      case 0, 4, 5 -> Files.deleteIfExists(project.path(stem + ".wiki"));
      case 6 -> {
        if (!Files.deleteIfExists(project.path(stem + "/content.txt"))) {
          project.file(stem + "/content.txt", text(random));
        }
      }
      case 1 -> project.schema(schema(random.nextBoolean() ? "CREATE TABLE ship (id INT);" : ""));
      case 2 -> {
        if (!Files.deleteIfExists(handWritten)) {
          project.file("src/test/java/InsertShop.java", "package com.acme.b; class InsertShop {}");
        }
      }
      case 3 ->
          project.file(
              "FitNesseRoot/Pages/Part.wiki",
              "---\nSymbolicLinks\n  Again: .Pages.One\n---\n" + text(random));
      default -> project.page(page, text(random));
    }
    // An empty folder is a page, which the copy for the clean build would lack.
    for (String emptied : List.of(page.replace('.', '/'), page.split("\\.")[0])) {
      project.path("FitNesseRoot/Pages/" + emptied).toFile().delete();
    }
  }

  private static String schema(String more) {
    return "CREATE TABLE shop (id INT PRIMARY KEY, name VARCHAR(9), city VARCHAR(9)); CREATE TABLE till (id INT);"
        + more;
  }

  private static String text(Random random) {
    return random
        .ints(random.nextInt(3), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(joining("\n"));
  }

  private static List<String> placeless(Project project) {
    return project.generate().stream()
        .map(line -> line.replace(project.path("").toString(), ""))
        .toList();
  }
}
