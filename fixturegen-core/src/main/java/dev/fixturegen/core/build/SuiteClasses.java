package dev.fixturegen.core.build;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.emit.SourceFile;
import dev.fixturegen.core.emit.SuiteEmitter;
import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.db.internal.suite.Share;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.name.Names;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The JUnit classes for the suites that the pom names: one for each suite and fork. */
final class SuiteClasses {
  private static final Pattern NO_TEST = Pattern.compile("(?:.*\\.)?Suite(?:SetUp|TearDown)");

  private SuiteClasses() {}

  static List<GeneratedFile> of(GenerateRequest request, Path wiki, Set<String> paths) {
    String relative =
        request.baseDirectory().relativize(wiki).toString().replace(File.separatorChar, '/');
    Share shard = request.shard();
    List<GeneratedFile> files = new ArrayList<>();
    for (String suite :
        request.suites().stream().map(name -> name.replaceFirst("^\\.", "")).distinct().toList()) {
      List<String> tests = testsOf(suite, wiki, paths);
      int forks = Math.min(request.forks(), Math.max(1, shard.of(suite, tests).size()));
      for (int fork = 1; fork <= forks; fork++) {
        SourceFile source =
            SuiteEmitter.emit(
                request.testClasses(), relative, suite, tests, shard, new Share(fork, forks));
        files.add(GeneratedFile.source(source));
        if (forks > 1 || shard.count() > 1) {
          files.add(
              GeneratedFile.resource(
                  source.className() + BuildOutput.PAGES, String.join("\n", tests)));
        }
      }
    }
    String base = request.testClasses().baseClass();
    if (base != null) {
      files.add(GeneratedFile.source(SuiteEmitter.emitServed(base)));
    }
    return files;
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
