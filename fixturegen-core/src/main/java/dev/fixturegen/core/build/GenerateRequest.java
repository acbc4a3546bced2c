package dev.fixturegen.core.build;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.emit.TestClasses;
import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.db.internal.suite.Share;
import dev.fixturegen.rows.internal.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * All that one execution of the generate goal depends on.
 *
 * @param executionId tells this execution's files from those of another in the same module
 * @param executions the ids of all that the pom declares, in order. The files of any other are
 *     deleted.
 * @param wikiDirectory null where the project has no wiki
 * @param sourceRoots where hand-written classes are, without any folder that we generate into
 * @param classpath the test classpath, without the project's own test classes
 * @param settings the {@code fixturegen.*} settings as the tests will see them
 * @param pomSettings those that the tests can learn only from the build; never a password
 */
public record GenerateRequest(
    String executionId,
    List<String> executions,
    @Nullable Path wikiDirectory,
    Path specDirectory,
    SchemaRequest schema,
    TestClasses testClasses,
    List<String> suites,
    List<Path> stylesheets,
    Folders folders,
    List<Path> sourceRoots,
    List<Path> classpath,
    Settings settings,
    SortedMap<String, String> pomSettings) {

  /** The module's folder. */
  public Path baseDirectory() {
    return schema.baseDirectory();
  }

  /** The package of generated JUnit classes. */
  public String packageName() {
    return testClasses.packageName();
  }

  /** The part of each suite's pages that this build runs. */
  public Share shard() {
    return settings
        .get("shard")
        .map(
            text ->
                Share.parse(text)
                    .orElseThrow(
                        () ->
                            new BuildException(
                                "fixturegen.shard is '%s'. Write it as 2/4, for the second of four nodes."
                                    .formatted(text))))
        .orElse(Share.WHOLE);
  }

  /** In how many JVMs each suite runs. */
  public int forks() {
    String forks = settings.get("forks").orElse("1");
    if (!forks.matches("[1-9]\\d?")) {
      throw new BuildException(
          "fixturegen.forks is '%s'. Give a number from 1 to 99.".formatted(forks));
    }
    return Integer.parseInt(forks);
  }
}
