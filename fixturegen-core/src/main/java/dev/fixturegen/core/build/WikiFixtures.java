package dev.fixturegen.core.build;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.emit.FixtureEmitter;
import dev.fixturegen.core.emit.SourceFile;
import dev.fixturegen.core.emit.SuiteEmitter;
import dev.fixturegen.core.plan.PlanContext;
import dev.fixturegen.core.plan.Planner;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiReader;
import dev.fixturegen.db.internal.name.Names;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The classes that a wiki needs: its fixtures, and a JUnit class for each suite. */
final class WikiFixtures {
  private WikiFixtures() {}

  static Outcome<List<SourceFile>> of(GenerateRequest request, PlanContext context) {
    Path wiki = request.wikiDirectory();
    if (wiki == null) {
      if (!request.suites().isEmpty()) {
        throw new BuildException("There are suites to run, but no wiki. Set wikiDirectory.");
      }
      return Outcome.of(List.of());
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<SlimPage> pages = WikiReader.read(wiki).reportTo(diagnostics);
    List<SourceFile> files = new ArrayList<>();
    Planner.plan(pages, context)
        .reportTo(diagnostics)
        .forEach(fixture -> files.add(FixtureEmitter.emit(fixture)));
    List<String> paths = pages.stream().map(SlimPage::path).toList();
    request
        .suites()
        .forEach(suite -> files.add(suite(request, wiki, suite.replaceFirst("^\\.", ""), paths)));
    return new Outcome<>(files, diagnostics);
  }

  /**
   * A suite with no Slim page may still have others, so only its test can tell that it is empty.
   */
  private static SourceFile suite(
      GenerateRequest request, Path wiki, String suite, List<String> paths) {
    List<String> tests =
        paths.stream()
            .filter(path -> (path + ".").startsWith(suite + "."))
            .filter(path -> !path.matches("(?:.*\\.)?Suite(?:SetUp|TearDown)"))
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
    String relative =
        request.baseDirectory().relativize(wiki).toString().replace(File.separatorChar, '/');
    return SuiteEmitter.emit(request.packageName(), relative, suite, tests);
  }
}
