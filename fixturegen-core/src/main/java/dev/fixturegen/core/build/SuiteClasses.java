package dev.fixturegen.core.build;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.emit.SuiteEmitter;
import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.rows.internal.name.Names;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The JUnit class for each suite that the pom names. */
final class SuiteClasses {
  private static final Pattern NO_TEST = Pattern.compile("(?:.*\\.)?Suite(?:SetUp|TearDown)");

  private SuiteClasses() {}

  static List<GeneratedFile> of(GenerateRequest request, Path wiki, Set<String> paths) {
    String relative =
        request.baseDirectory().relativize(wiki).toString().replace(File.separatorChar, '/');
    return request.suites().stream()
        .map(suite -> suite.replaceFirst("^\\.", ""))
        .distinct()
        .map(
            suite ->
                SuiteEmitter.emit(
                    request.packageName(), relative, suite, testsOf(suite, wiki, paths)))
        .map(GeneratedFile::source)
        .toList();
  }

  /**
   * A suite with no Slim page may still have others, so only its test can tell that it is empty.
   */
  private static List<String> testsOf(String suite, Path wiki, Set<String> paths) {
    List<String> tests =
        paths.stream()
            .filter(path -> (path + ".").startsWith(suite + "."))
            .filter(NO_TEST.asMatchPredicate().negate())
            .toList();
    String file = suite.replace('.', '/');
    if (tests.isEmpty()
        && !Files.exists(wiki.resolve(file))
        && !Files.exists(wiki.resolve(file + ".wiki"))) {
      List<String> suites =
          paths.stream().map(path -> path.replaceFirst("\\.[^.]*$", "")).distinct().toList();
      throw new BuildException(
          "There is no suite %s in %s.%s".formatted(suite, wiki, Names.suggestion(suite, suites)));
    }
    return tests;
  }
}
