package dev.fixturegen.core.build;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.build.BuildState.Made;
import dev.fixturegen.core.build.BuildState.PageState;
import dev.fixturegen.core.build.BuildState.WikiState;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.emit.FixtureEmitter;
import dev.fixturegen.core.emit.PageList;
import dev.fixturegen.core.plan.FixtureClass;
import dev.fixturegen.core.plan.PagePlan;
import dev.fixturegen.core.plan.Planner;
import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.core.wiki.WikiOutline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Brings the classes that a wiki needs up to date. It plans the pages that may have changed, and
 * then makes again only those classes of which one of them asks something new.
 */
final class WikiFixtures {
  /** In files. A smaller wiki is read before another thread could help. */
  private static final int LARGE = 200;

  private final Build build;
  private final WikiState before;
  private final WikiContents contents;
  private final Consulted consulted;
  private final WikiOutline outline;
  private final PagePlans plans;
  private final Map<String, PageState> pages = new HashMap<>();
  private final Map<String, Made> classes;

  private WikiFixtures(
      Build build, WikiState before, Path root, WikiContents contents, WikiChanges changes) {
    this.build = build;
    this.before = before;
    this.contents = contents;
    this.consulted = new Consulted(build, before, contents);
    this.plans = new PagePlans(root, consulted, !changes.isLocal(before.shared(), before.sought()));
    this.outline = plans.outline();
    this.classes = new HashMap<>(before.classes());
  }

  static WikiState update(Build build, WikiState before) throws IOException {
    Path root = build.request().wikiDirectory();
    if (root == null) {
      if (!build.request().suites().isEmpty()) {
        throw new BuildException("There are suites to run, but no wiki. Set wikiDirectory.");
      }
      return WikiState.NONE;
    }
    WikiContents contents = new WikiContents(root);
    boolean isLarge = contents.size() > LARGE;
    WikiChanges ofPages = WikiChanges.ofPages(before, contents);
    if (isLarge && !ofPages.edited().isEmpty()) {
      WarmUp.reader();
    }
    WikiChanges changes = ofPages.andOutside(before, build);
    if (changes.reason().isEmpty()) {
      return before;
    }
    build.because(changes.reason().get());
    if (isLarge && (before.usesSchema() || before.files().isEmpty()) && !changes.onlyRemove()) {
      WarmUp.planner(build, changes);
    }
    contents.read();
    return new WikiFixtures(build, before, root, contents, changes).update(changes, root);
  }

  private WikiState update(WikiChanges changes, Path root) throws IOException {
    boolean isLocal =
        changes.isLocal(before.shared(), before.sought())
            && changes.isLocal(outline.sharedFiles(), outline.soughtNames());
    boolean hasSamePages = before.pages().keySet().equals(outline.paths());
    Set<String> affected = planPages(changes, isLocal, hasSamePages);
    Set<String> left = new HashSet<>();
    for (String name : affected) {
      if (!isLocal || !updateCheaply(name)) {
        left.add(name);
      }
    }
    if (!left.isEmpty()) {
      remake(left);
    }

    List<Diagnostic> diagnostics =
        new ArrayList<>(CaseClashes.among(classes, this::firstUseOf, root));
    diagnostics.addAll(outline.diagnostics());
    Set<Path> shared = new HashSet<>(outline.sharedFiles());
    Set<String> sought = new HashSet<>(outline.soughtNames());
    if (isLocal) {
      sought.addAll(before.sought());
      shared.addAll(before.shared());
      consulted.addAll(before);
    }
    boolean hasSameSuites =
        (isLocal && hasSamePages)
            || (build.request().suites().isEmpty()
                && build.request().testClasses().baseClass() == null);
    return new WikiState(
        contents.checksums(),
        shared,
        sought,
        consulted.dependencies(),
        consulted.handWritten(),
        consulted.usesSchema(),
        pages,
        classes,
        hasSameSuites
            ? before.suites()
            : build
                .output()
                .add(Outcome.of(SuiteClasses.of(build.request(), root, outline.paths()))),
        diagnostics);
  }

  /** Plans the pages that may have changed, and gives the names of the classes that they affect. */
  private Set<String> planPages(WikiChanges changes, boolean isLocal, boolean hasSamePages) {
    Set<String> affected = new HashSet<>();
    before
        .pages()
        .forEach(
            (path, page) -> {
              if (!outline.paths().contains(path)) {
                affected.addAll(page.needs().keySet());
              }
            });
    List<String> stale = new ArrayList<>(outline.paths());
    if (isLocal) {
      pages.putAll(before.pages());
      pages.keySet().retainAll(outline.paths());
      // Which SuiteSetUp precedes a SuiteTearDown depends on the tests between them.
      stale.removeIf(
          path ->
              pages.containsKey(path)
                  && !changes.touch(path, outline.fileOf(path))
                  && (hasSamePages || !path.endsWith("SuiteTearDown")));
    }
    for (String path : stale) {
      PageState now = plans.stateOf(path);
      pages.put(path, now);
      PagePlans.addDifferences(before.pages().getOrDefault(path, PageState.NONE), now, affected);
    }
    // What was said of a class may point at lines that have moved.
    classes.forEach(
        (name, made) -> {
          if (!made.diagnostics().isEmpty()) {
            affected.add(name);
          }
        });
    affected.removeIf(name -> !classes.containsKey(name) && !plans.isUsed(name));
    return affected;
  }

  private boolean updateCheaply(String name) throws IOException {
    ClassUsers users = ClassUsers.of(name, pages);
    return users.areSettled() && (relist(name, users) || remakeFromFewPages(name, users));
  }

  /** A class of which the same is asked as before changes only in its list of pages. */
  private boolean relist(String name, ClassUsers users) throws IOException {
    Made made = classes.getOrDefault(name, Made.NOTHING);
    if (made.files().size() != 1
        || !made.diagnostics().isEmpty()
        || before.mayBeHandWritten(name)
        || !users.askTheSameAs(ClassUsers.of(name, before.pages()))) {
      return false;
    }
    Path file = made.files().get(0);
    build.output().texts().put(file, PageList.replaceIn(Files.readString(file), users.pages()));
    return true;
  }

  /**
   * Pages that ask the same of a class differ only in its header, so one of each kind is read. That
   * is not enough where a mistake must be placed, or the pages need several classes of this name.
   */
  private boolean remakeFromFewPages(String name, ClassUsers users) {
    List<PagePlan> asking = new ArrayList<>();
    for (String path : users.kinds().values()) {
      PagePlan plan = plans.of(path);
      if (plan.usages().stream().noneMatch(usage -> usage.need().simpleName().equals(name))) {
        return false;
      }
      asking.add(plan);
    }
    Outcome<List<FixtureClass>> planned =
        Planner.merge(asking, Set.of(name), consulted.context()).get(name);
    if (planned == null || planned.value().size() != 1 || !planned.diagnostics().isEmpty()) {
      return false;
    }
    FixtureClass one = planned.value().get(0);
    FixtureClass forAll = new FixtureClass(one.packageName(), name, one.plan(), users.pages());
    classes.put(name, build.output().add(emit(Outcome.of(List.of(forAll)))));
    return true;
  }

  private void remake(Set<String> names) {
    List<PagePlan> asking = new ArrayList<>();
    for (String path : outline.paths()) {
      if (requireNonNull(pages.get(path)).needsAnyOf(names)) {
        asking.add(plans.of(path));
      }
    }
    classes.keySet().removeAll(names);
    Map<String, Outcome<List<FixtureClass>>> merged =
        Planner.merge(asking, names, consulted.context());
    merged.forEach(
        (name, planned) -> {
          if (!planned.value().isEmpty() || planned.hasErrors()) {
            classes.put(name, build.output().add(emit(planned)));
          }
        });
  }

  private static Outcome<List<GeneratedFile>> emit(Outcome<List<FixtureClass>> planned) {
    List<GeneratedFile> files = new ArrayList<>();
    for (FixtureClass fixture : planned.value()) {
      files.add(GeneratedFile.source(FixtureEmitter.emit(fixture)));
    }
    return new Outcome<>(files, planned.diagnostics());
  }

  private Position firstUseOf(String name) {
    return outline.paths().stream()
        .filter(path -> requireNonNull(pages.get(path)).needs().containsKey(name))
        .flatMap(path -> plans.of(path).usages().stream())
        .filter(usage -> usage.need().simpleName().equals(name))
        .findFirst()
        .orElseThrow()
        .position();
  }
}
