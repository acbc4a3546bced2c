package dev.fixturegen.core.coverage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.wiki.PageText;
import fitnesse.wiki.PathParser;
import fitnesse.wiki.WikiPageUtil;
import fitnesse.wiki.fs.InMemoryPage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageTest {
  private static final String RULES =
      """
      !1 Claims
       1 Not a rule, since it comes before the heading.
      !2 Requirements
       1 One
       1 Two with <b>tags</b> and '''bold'''
       1 Three
       1 Four
       1 Five
       1 Six
         1 Six one
         1 Six two
          * A remark
         1 Six three
       1 Seven
       1 Eight
       1 Nine
      !2 Notes
       1 Not a rule either.
      """;

  @TempDir Path base;

  @Test
  void nineOfElevenLeavesAre81Percent() {
    Project project =
        project(RULES)
            .page("Claims.A", "Covers: 1, 3, 4, 6.1\n")
            .page("Claims.Deep.B", "'''covers:''' 4;5 6.2, 7 and 8.\r\n!note Covers:\u00a09\n")
            .page("Claims.C", "{{{\nCovers: 2\n}}}\n# Covers: 2\n")
            .file("FitNesseRoot/Pages/Claims/TestOff.wiki", "---\nPrune\n---\nCovers: 2\n");
    Outcome<Coverage> read = Coverage.of(project.path(Project.WIKI));

    assertThat(read.diagnostics()).isEmpty();
    assertThat(read.value().summary()).isEqualTo("9/11 (81%)");
    assertThat(read.value().entries())
        .filteredOn(entry -> !entry.isCovered())
        .extracting(entry -> entry.rule().number())
        .containsExactly("2", "6.3");
    assertThat(read.value().reaches(81.8)).isTrue();
    assertThat(read.value().reaches(82)).isFalse();
  }

  @Test
  void typedNumbersAreTakenAsTypedAndTheNearestRulesApply() {
    Project project =
        project(RULES)
            .page(
                "Claims.Own",
                "!3 Requirements:\n10. Ten\n\n20) Twenty\n20.1 Part\n2058 was a year.\nCovers: 20.1\n");

    assertThat(Coverage.of(project.path(Project.WIKI)).value().entries())
        .filteredOn(entry -> entry.page().endsWith("Own"))
        .extracting(entry -> entry.rule().number() + entry.tests())
        .containsExactly("10[]", "20.1[Pages.Claims.Own]");
  }

  @Test
  void eachMistakeIsReportedInPlace() {
    Project project =
        project(RULES + "Covers: 1\n")
            .page("Claims.A", "Covers: 1, 6.4, 6\n")
            .page("Lone", "Covers: 1\n")
            .page("Split", "!1 Requirements\n 1 One\n\n 2 Two\n");

    assertThat(Coverage.of(project.path(Project.WIKI)).diagnostics())
        .extracting(d -> d.severity() + " " + d.toString().replaceFirst(".*[/\\\\]", ""))
        .satisfiesExactlyInAnyOrder(
            line ->
                assertThat(line).startsWith("WARNING Claims.wiki:[19,1] This page is not a test"),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "ERROR A.wiki:[4,12] Pages.Claims has no rule '6.4'. Its rules run from 6.1 to 6.3."),
            line ->
                assertThat(line)
                    .startsWith("WARNING A.wiki:[4,17] Rule 6 has parts")
                    .endsWith("6.1, 6.2, 6.3."),
            line -> assertThat(line).startsWith("ERROR Lone.wiki:[4,1] Neither"),
            line -> assertThat(line).startsWith("ERROR Split.wiki:[7,1] Line 5 is rule 1 already"));
  }

  @Test
  void theReportPutsUncoveredRulesFirstAndShowsEachPagesLastResult() throws Exception {
    String count = "|Count shops|\n|count?|\n|%d|\n";
    Project project =
        project(RULES)
            .schema("CREATE TABLE shop (id INT)")
            .page("Claims.Good", "Covers: 1\n" + count.formatted(0))
            .page("Claims.Bad", "Covers: 1\n" + count.formatted(7))
            .page("Claims.Mended", "Covers: 3\n" + count.formatted(7));
    project.run();
    String history =
        "FitNesseRoot/files/testResults/Pages.Claims.Mended/20580101000000_1_0_0_0.xml";
    project.page("Claims.New", "Covers: 4\n").file(history, "");
    Files.setLastModifiedTime(
        project.path("target/fixturegen/results/Pages.Claims.Mended.counts"),
        FileTime.fromMillis(0));
    Path wiki = project.path(Project.WIKI);
    Path report = project.path("target/fixturegen/coverage.html");
    CoverageReport.write(
        Coverage.of(wiki).value(), new LastResults(report.resolveSibling("results"), wiki), report);

    assertThat(report)
        .content(UTF_8)
        .containsSubsequence(
            "3/11 (27%)",
            "Two with &lt;b&gt;tags&lt;/b&gt; and bold</td><td>no page",
            "Nine",
            "Claims.Bad: <a class=\"failed\" href=\"results/Pages.Claims.Bad.html\">",
            "Claims.Good: <a class=\"passed\"",
            "Claims.Mended: <span class=\"passed\"",
            "Claims.New: <span class=\"unrun\">");
  }

  @Property(tries = 200, seed = "61")
  void listsAreNumberedAsFitNesseShowsThem(
      @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 1, max = 3) Integer> depths) {
    StringBuilder list = new StringBuilder();
    int depth = 0;
    for (int wanted : depths) {
      depth = Math.min(wanted, depth + 1);
      list.append("  ".repeat(depth)).append(wanted).append(" rule\n");
    }
    String page = "!1 Requirements\n" + list;
    String html =
        WikiPageUtil.addPage(InMemoryPage.makeRoot("root"), PathParser.parse("Rules"), page)
            .getHtml();
    List<String> shown = new ArrayList<>();
    Deque<Integer> counts = new ArrayDeque<>();
    for (Matcher tag = Pattern.compile("</?ol>|<li>").matcher(html); tag.find(); ) {
      switch (tag.group()) {
        case "<ol>" -> counts.addLast(0);
        case "</ol>" -> counts.removeLast();
        default -> {
          counts.addLast(counts.removeLast() + 1);
          shown.add(counts.stream().map(String::valueOf).collect(joining(".")));
        }
      }
    }

    List<Line> lines =
        Line.of(new PageText("Rules", false, page, Position.startOf(Path.of("Rules.wiki"))));
    assertThat(Requirements.of(lines).value().keySet()).containsExactlyElementsOf(shown);
  }

  private Project project(String rules) {
    return new Project(base).file("FitNesseRoot/Pages/Claims.wiki", rules);
  }
}
