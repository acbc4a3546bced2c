package dev.fixturegen.core.build;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Jvm;
import dev.fixturegen.core.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a build's JVM while it writes its files. */
class KilledBuildTest {
  private static final int TABLES = 600;
  private static final int ATTEMPTS = 10;

  @TempDir Path base;

  /** The build that is killed. */
  public static void main(String[] arguments) {
    new Project(Path.of(arguments[0])).generate();
  }

  @Test
  void theNextBuildWritesWhatIsMissingAndDeletesWhatIsNoLongerWanted() throws Exception {
    Project killed = killedWhileWriting();
    Project clean = project("clean", 1);

    assertThat(killed.page("All", insertsFrom(1)).generate()).isEmpty();
    assertThat(clean.generate()).isEmpty();
    assertThat(killed.generatedTexts())
        .doesNotContainKey(Path.of("InsertT0.java"))
        .hasSizeGreaterThanOrEqualTo(TABLES - 1)
        .isEqualTo(clean.generatedTexts());
  }

  /** A build may outrun the kill, and then another is tried. */
  private Project killedWhileWriting() throws IOException, InterruptedException {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Project project = project("killed" + attempt, 0);
      Process build = Jvm.running(getClass(), List.of(project.path(""))).start();
      while (build.isAlive() && !Files.exists(project.generated().resolve("InsertT0.java"))) {
        Thread.sleep(1);
      }
      build.destroyForcibly().waitFor();
      int written = project.generatedTexts().size();
      if (written > 0 && written < TABLES) {
        return project;
      }
    }
    throw new AssertionError("No build was killed while it wrote");
  }

  private Project project(String name, int firstTable) {
    return new Project(base.resolve(name))
        .schema(each(0, "CREATE TABLE t%d (id INT);\n"))
        .page("All", insertsFrom(firstTable));
  }

  private static String insertsFrom(int firstTable) {
    return each(firstTable, "|Insert t%d|\n|id|\n|1|\n\n");
  }

  private static String each(int firstTable, String format) {
    return IntStream.range(firstTable, TABLES).mapToObj(format::formatted).collect(joining());
  }
}
