package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.plan.PagePlan.Claim;
import dev.fixturegen.core.plan.PagePlan.Usage;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.internal.slim.ScriptRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides for each table of one page whether it is ours, and resolves those that are. */
public final class PagePlanner {
  private PagePlanner() {}

  /** The page's needs and mistakes. What is odd about its markup counts only if a table is ours. */
  public static Outcome<PagePlan> plan(SlimPage page, PlanContext context) {
    List<Usage> usages = new ArrayList<>();
    List<Claim> claims = new ArrayList<>();
    List<Invocation> unclaimed = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    SlimState slim = SlimState.before(page);
    Symbols symbols = Symbols.before(page);
    PageSoFar soFar = new PageSoFar(page, context);
    for (WikiTable table : page.tables()) {
      Optional<Invocation> invocation = slim.read(page, table);
      if (invocation.isPresent()) {
        Resolution resolution = Resolution.of(invocation.get(), soFar.context(), diagnostics);
        if (resolution.need().isPresent()) {
          usages.add(new Usage(resolution.need().get(), page.path(), table.firstCell().position()));
          symbols.check(table, diagnostics);
          soFar.read(
              invocation.get(),
              resolution.need().get().plan(),
              new CellChecks(context.literals(), diagnostics));
          continue;
        } else if (resolution.isUnclaimed()) {
          unclaimed.add(invocation.get().detached());
        }
        resolution.claim().ifPresent(claims::add);
      }
      symbols.read(table);
      checkScript(table, diagnostics);
    }
    if (!usages.isEmpty() || !diagnostics.isEmpty()) {
      diagnostics.addAll(page.warnings());
    }
    return new Outcome<>(
        new PagePlan(List.copyOf(usages), List.copyOf(claims), List.copyOf(unclaimed)),
        diagnostics);
  }

  private static void checkScript(WikiTable table, List<Diagnostic> diagnostics) {
    if (ScriptRows.areIn(table.firstCell().text())) {
      for (List<Cell> row : table.rows().subList(1, table.rows().size())) {
        ScriptRows.fault(row.get(0).text(), row.size())
            .ifPresent(fault -> diagnostics.add(Diagnostic.warning(row.get(0).position(), fault)));
      }
    }
  }
}
