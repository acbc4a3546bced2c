package dev.fixturegen.core.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.testing.TestJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values in a workbook mean what its author sees. */
class SheetValuesTest {
  private static final String SHEET =
      """
      Preconditions
      | Bill
      | bill no | tax
      | 1       | %s
      Expected Results
                | Bill
                | bill no | tax
      unchanged | 1       | %s
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | 3.8       | =19.99*0.19  | 0.00                   |
          2 | 3.8       | =19.99*0.19  | #,##0.00 "€";[Red]-0.0 |
          2 | 0.13      | =1/8         | 0%                     |
          0 | 4         | =19.99*0.19  | #,##0                  |
          2 | 1 234,50  | 1234.5       | 0                      |
          3 | 1,125     | 1.125        | General                | 1.234,5
          """)
  void aValueCountsAsItIsShown(
      int scale, String given, String expected, String format, String numberFormat)
      throws Exception {
    Project project =
        project(scale, given, expected, format)
            .setting("numberFormat", Objects.toString(numberFormat, ""));

    try (TestJvm jvm = project.build().start()) {
      assertThat(jvm.junit("com.acme.BookWorkbookTest")).containsExactly(Map.entry("S", ""));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "=19.99*0.19, 0.0, which is shown as 3.8 and",
    "=19.99*0.19, General, more than 2 digits",
    "3.7981, 0.00, more than 2 digits"
  })
  void anyOtherRoundingIsRefusedAtItsCell(String expected, String format, String says)
      throws Exception {
    assertThat(project(2, "3.8", expected, format).generate())
        .singleElement()
        .asString()
        .contains("C8", says);
  }

  private Project project(int scale, String given, String expected, String format)
      throws IOException {
    String schema = "CREATE TABLE bill (bill_no int PRIMARY KEY, tax decimal(8, " + scale + "))";
    return new Sheets()
        .sheet("S", SHEET.formatted(given, expected))
        .format("C8", format)
        .saveIn(new Project(folder).schema(schema));
  }
}
