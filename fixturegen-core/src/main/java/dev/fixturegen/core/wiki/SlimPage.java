package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page that Slim runs: a test, a SuiteSetUp or a SuiteTearDown.
 *
 * @param path the dotted name under which it runs, such as {@code PaymentSuite.BatchInsert}
 * @param tables in running order: scenario libraries, SetUp, the body with its includes, TearDown
 * @param suiteSetUp the SuiteSetUp that runs before it, whose imports and symbols it inherits
 * @param warnings what FitNesse silently gets wrong here, to be shown if the page has our tables
 */
public record SlimPage(
    String path,
    Path file,
    List<WikiTable> tables,
    @Nullable SlimPage suiteSetUp,
    List<Diagnostic> warnings) {

  public SlimPage {
    tables = List.copyOf(tables);
    warnings = List.copyOf(warnings);
  }
}
