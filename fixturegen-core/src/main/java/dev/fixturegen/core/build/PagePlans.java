package dev.fixturegen.core.build;

import dev.fixturegen.core.build.BuildState.PageState;
import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.plan.Invocation;
import dev.fixturegen.core.plan.PagePlan;
import dev.fixturegen.core.plan.PagePlan.Claim;
import dev.fixturegen.core.plan.PagePlan.Need;
import dev.fixturegen.core.plan.PagePlan.Usage;
import dev.fixturegen.core.plan.PagePlanner;
import dev.fixturegen.core.plan.PlanContext;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiOutline;
import dev.fixturegen.core.wiki.WikiReader;
import dev.fixturegen.core.wiki.WikiTable;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/** Reads and plans each page when it is first asked for, and keeps the plan but not the page. */
final class PagePlans {
  /** For a table that is checked only once its class is known, and so always counts as changed. */
  static final long UNSETTLED = 0;

  private static final int MOST_ROWS_AHEAD = 50_000;

  private final WikiOutline outline;
  private final PlanContext context;
  private final Map<String, Planned> planned = new HashMap<>();
  private final IdentityHashMap<Need, Long> checksums = new IdentityHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Queue<Outcome<SlimPage>> waiting = new ArrayDeque<>();
  private int rowsRead;

  private record Planned(PagePlan plan, PageState state) {}

  /**
   * Finds the wiki's pages.
   *
   * @param wantsAll whether every page will be asked for, and so is best planned as it is found
   */
  PagePlans(Path root, Consulted consulted, boolean wantsAll) {
    this.context = consulted.context();
    this.outline =
        wantsAll
            ? WikiReader.outline(
                root, consulted, page -> take(page, consulted.wouldWaitForSchema()))
            : WikiReader.outline(root, consulted);
    planWaiting();
  }

  /** Reading goes on for a while where planning would have to wait. */
  private void take(Outcome<SlimPage> page, boolean wouldWait) {
    waiting.add(page);
    for (WikiTable table : page.value().tables()) {
      rowsRead += table.rows().size();
    }
    if (!wouldWait || rowsRead > MOST_ROWS_AHEAD) {
      planWaiting();
    }
  }

  private void planWaiting() {
    for (Outcome<SlimPage> page = waiting.poll(); page != null; page = waiting.poll()) {
      planned.put(page.value().path(), plan(page));
    }
  }

  WikiOutline outline() {
    return outline;
  }

  /** Adds the simple names of the classes of which the page no longer asks the same. */
  static void addDifferences(PageState before, PageState now, Set<String> names) {
    for (String name : before.needs().keySet()) {
      if (!now.needs().containsKey(name)) {
        names.add(name);
      }
    }
    now.needs()
        .forEach(
            (name, need) -> {
              if (need == UNSETTLED || !need.equals(before.needs().get(name))) {
                names.add(name);
              }
            });
  }

  PagePlan of(String path) {
    return plan(path).plan;
  }

  PageState stateOf(String path) {
    return plan(path).state;
  }

  /** Whether a page planned so far wants a class of this simple name generated. */
  boolean isUsed(String name) {
    return used.contains(name);
  }

  /** Leaves out positions and cells, so that most edits of a page change no checksum. */
  private PageState stateOf(Outcome<PagePlan> plan) {
    Map<String, Long> needs = new HashMap<>();
    for (Claim claim : plan.value().claims()) {
      needs.merge(
          claim.simpleName(), Checksums.of("by hand " + claim.shadowing()), Checksums::then);
    }
    for (Usage usage : plan.value().usages()) {
      Need need = usage.need();
      needs.merge(need.simpleName(), checksumOf(need), Checksums::then);
    }
    for (Invocation table : plan.value().unclaimed()) {
      needs.put(table.simpleName(), UNSETTLED);
    }
    return new PageState(needs, plan.diagnostics());
  }

  private Planned plan(String path) {
    return planned.computeIfAbsent(path, key -> plan(outline.read(path)));
  }

  private Planned plan(Outcome<SlimPage> read) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    SlimPage page = read.reportTo(diagnostics);
    PagePlan plan = PagePlanner.plan(page, context).reportTo(diagnostics);
    if (plan.usages().isEmpty() && !page.warnings().isEmpty() && wasMeantToBeOurs(page)) {
      diagnostics.addAll(page.warnings());
    }

    return new Planned(plan, stateOf(new Outcome<>(plan, diagnostics)));
  }

  /** A missing pipe or a wrong encoding can cost a page the only table that made it ours. */
  private boolean wasMeantToBeOurs(SlimPage page) {
    List<WikiTable> tables = new ArrayList<>(page.tables());
    page.warnings().stream()
        .map(warning -> warning.position().file())
        .distinct()
        .forEach(file -> tables.addAll(WikiReader.tablesMeantIn(file)));
    SlimPage meant = new SlimPage(page.path(), page.file(), tables, page.suiteSetUp(), List.of());
    return !PagePlanner.plan(meant, context).value().usages().isEmpty();
  }

  private Long checksumOf(Need need) {
    Long checksum = checksums.get(need);
    if (checksum == null) {
      checksum = Checksums.of(need.database() + need.searchPath() + " " + need.plan().signature());
      checksums.put(need, checksum);
      used.add(need.simpleName());
    }
    return checksum;
  }
}
