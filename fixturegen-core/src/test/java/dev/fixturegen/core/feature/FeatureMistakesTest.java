package dev.fixturegen.core.feature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.mock.FeatureResponder;
import dev.fixturegen.rest.internal.model.Feature;
import dev.fixturegen.rest.internal.model.ServicePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureMistakesTest {
  private static final String FEATURE =
      """
      Feature: Notes
        Background:
          Given the following $Notes
            | id | text | state |
            | 1  | Søn  | NEW   |
        Scenario Outline: Edit
          When author calls 'edit' using 'PUT' on '/notes/{id}' with <note>
          Then $Notes must contain $mergePatch(<note>, {"state": "DONE"})
          And status code must be <status>
          Examples:
            | id | note          | status |
            | 1L | {"text": "b"} | 200    |
        Scenario: Edit once
          When scenario "Edit" with [1]
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      status code must be ; status should be   ; ERROR a.feature:[9,5]  ; nearest valid form is: status code must be <status>
      calls 'edit' using  ; call 'edit' using  ; ERROR a.feature:[7,5]  ; <actor> calls <name> using <verb> on <uri>
      $Notes must         ; $Nots must         ; ERROR a.feature:[8,5]  ; Did you mean $Notes?
      "DONE"              ; #{$Nots.count()}   ; ERROR a.feature:[8,5]  ; Did you mean $Notes?
      <status>            ; <staus>            ; ERROR a.feature:[9,5]  ; Did you mean <status>?
      (<note>,            ; (<noet>,           ; ERROR a.feature:[8,5]  ; Did you mean <note>?
      "b"}                ; "b"                ; ERROR a.feature:[12,14]; not valid JSON
      "DONE"              ; DONE               ; ERROR a.feature:[8,5]  ; not valid JSON
      "DONE"              ; #{T(Math).abs(1)}  ; ERROR a.feature:[8,5]  ; not part of the expression language
      'PUT'               ; 'PUTT'             ; ERROR a.feature:[7,5]  ; Did you mean PUT?
      with [1]            ; with [2]           ; ERROR a.feature:[14,5] ; The nearest is [1]
      "Edit" with         ; "Edti" with        ; ERROR a.feature:[14,5] ; Did you mean "Edit"?
      | id | text         ; | no | text        ; ERROR a.feature:[3,5]  ; needs a column _id or id
      | NEW   |           ; |                  ; ERROR a.feature:[5,7]  ; inconsistent cell count
      """)
  void eachIsReportedAtItsLine(
      String right, String wrong, String start, String says, @TempDir Path folder) {
    assertThat(generate(folder, FEATURE.replace(right, wrong)))
        .singleElement()
        .asString()
        .startsWith(start)
        .contains(says);
  }

  @Test
  void aTestThatCannotPassIsWarnedOf(@TempDir Path folder) {
    assertThat(generate(folder, FEATURE.replace("1L", "7L")))
        .hasSize(2)
        .allSatisfy(
            warning ->
                assertThat(warning).startsWith("WARNING").contains("PUT /notes/7 answers 404"));
  }

  @Test
  void anOperationInNoChainIsListed(@TempDir Path folder) {
    assertThat(generate(folder, FEATURE.replaceFirst("(?s)Scenario: .*", "")))
        .containsExactly("NOTE a.feature:[12,7] No chain covers edit.");
    assertThat(folder.resolve("target/fixturegen/rest/A.summary.txt"))
        .hasContent("Chains cover 0 of 1 operations.\nNo chain covers edit (PUT /notes/{id}).");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Feature: Help\n Scenario: Phone\n  When Ann calls support using a phone on Monday\n  Then status code must be 200\n",
        "not Gherkin",
        ""
      })
  void aFeatureWithNoneOfOurStepsIsLeftAlone(String text, @TempDir Path folder) {
    assertThat(generate(folder, text)).isEmpty();
    assertThat(new Project(folder).generated().resolve("com")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "windows-1252,''"})
  void encodingsAndLineEndsChangeNothing(String charset, String mark, @TempDir Path folder)
      throws IOException {
    Path clean = Files.writeString(folder.resolve("clean.feature"), FEATURE);
    Path saved =
        Files.write(
            folder.resolve("saved.feature"),
            (mark + FEATURE.replace("\n", "\r\n\r\n")).getBytes(charset));

    assertThat(Features.combine(List.of(saved)).value())
        .isPresent()
        .isEqualTo(Features.combine(List.of(clean)).value());
  }

  @Test
  void featuresShareACollectionAndAConflictNamesBothFiles(@TempDir Path folder) throws IOException {
    Path digits =
        Files.writeString(folder.resolve("digits.feature"), FEATURE.replace("Søn", "4020"));
    Path letters =
        Files.writeString(folder.resolve("letters.feature"), FEATURE.replace("| 1  |", "| 2  |"));
    Path rival =
        Files.writeString(folder.resolve("rival.feature"), FEATURE.replace("| 200 ", "| 204 "));

    Outcome<Optional<Feature>> shared = Features.combine(List.of(digits, letters));

    assertThat(shared.diagnostics()).isEmpty();
    assertThat(
            new FeatureResponder(new ServicePaths(shared.value().orElseThrow()))
                .answer(Request.get("", "/notes"))
                .json()
                .findValuesAsText("text"))
        .containsExactly("4020", "Søn");
    assertThat(Features.combine(List.of(digits, rival)).diagnostics())
        .map(Diagnostic::message)
        .containsExactly(
            "digits.feature and rival.feature disagree on whether 'text' of item 1 of $Notes is 4020 or \"Søn\". The mock follows the first.",
            "digits.feature and rival.feature disagree on whether PUT /notes/{id} answers 200 or 204. The mock follows the first.");
  }

  @Test
  void aFeaturePastTheLimitIsRefused(@TempDir Path folder) {
    assertThat(generate(folder, FEATURE + "#\n".repeat(1 << 20)))
        .singleElement()
        .asString()
        .contains("limit of 1 MB");
  }

  @Property(seed = "1", tries = 300)
  void anyDamagedFeatureIsReadOrReported(
      @ForAll @IntRange(max = 420) int at, @ForAll @IntRange(min = 1, max = 9) int length)
      throws IOException {
    Path file = Files.createTempFile("damaged", ".feature");
    try {
      Files.writeString(
          file, new StringBuilder(FEATURE).delete(Math.min(at, FEATURE.length()), at + length));
      Outcome<Optional<Specification>> read = FeatureReader.read(file);

      assertThat(read.value().isPresent()).isNotEqualTo(read.hasErrors());
      read.value()
          .ifPresent(
              specification -> {
                new TestPlanner(specification, new ArrayList<>()).tests();
                OpenApi.of(specification.feature());
              });
    } finally {
      Files.delete(file);
    }
  }

  private static List<String> generate(Path folder, String feature) {
    return new Project(folder).file("src/test/specs/a.feature", feature).generate();
  }
}
