package dev.fixturegen.core.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Jvm;
import dev.fixturegen.core.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a wiki that is larger than the heap, in a JVM of its own. */
class LargeWikiTest {
  private static final int PAGES = 400;

  @TempDir Path base;

  /** Prints the build's diagnostics. */
  public static void main(String[] arguments) {
    new Project(Path.of(arguments[0])).generate().forEach(System.out::println);
  }

  @Test
  void everyPageIsCheckedAndNoneIsKept() throws Exception {
    Project project = new Project(base).schema("CREATE TABLE shop (name VARCHAR(9));");
    for (int page = 0; page < PAGES; page++) {
      // Of many sizes, and with a table that only a later page could make ours.
      project.page(
          "Page" + page,
          "Some prose.\n".repeat(page % 7 * 10_000)
              + "|Unknown|\n|name|\n|a|\n\n|Insert shop|\n|name|\n|$unset|\n");
    }

    Process build = Jvm.running(getClass(), List.of(base), "-Xmx96m").start();

    assertThat(build.inputReader().lines().toList())
        .allMatch(line -> line.contains("Nothing before this sets $unset"))
        .hasSize(PAGES);
    assertThat(build.waitFor()).isZero();
  }
}
