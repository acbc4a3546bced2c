package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.plan.PagePlan.Claim;
import dev.fixturegen.core.plan.PagePlan.Usage;
import dev.fixturegen.core.plan.Sentences.Sentence;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.internal.schema.Table;
import fitnesse.util.StringUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides for each table of one page whether it is ours, and resolves those that are. */
public final class PagePlanner {
  private final PlanContext context;
  private final List<Usage> usages = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();
  private final List<Invocation> unclaimed = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private PagePlanner(PlanContext context) {
    this.context = context;
  }

  /** The page's needs and mistakes. What is odd about its markup counts only if a table is ours. */
  public static Outcome<PagePlan> plan(SlimPage page, PlanContext context) {
    PagePlanner planner = new PagePlanner(context);
    SlimState slim = SlimState.before(page);
    Symbols symbols = Symbols.before(page);
    for (WikiTable table : page.tables()) {
      Optional<Invocation> invocation = slim.read(page, table);
      if (invocation.isPresent() && planner.plan(invocation.get())) {
        symbols.check(table, planner.diagnostics);
      } else {
        symbols.read(table);
      }
    }
    if (!planner.usages.isEmpty() || !planner.diagnostics.isEmpty()) {
      planner.diagnostics.addAll(page.warnings());
    }
    return new Outcome<>(
        new PagePlan(
            List.copyOf(planner.usages),
            List.copyOf(planner.claims),
            List.copyOf(planner.unclaimed)),
        planner.diagnostics);
  }

  /** Whether a class is planned for the table. */
  private boolean plan(Invocation seen) {
    Invocation typed = seen.asTyped();
    Optional<Claim> claim =
        context
            .claims()
            .computeIfAbsent(
                List.of(typed.className(), typed.imports()), key -> handWritten(typed));
    if (claim.isPresent()) {
      claims.add(claim.get());
      return false;
    }
    TableCheck check = new TableCheck(typed, context, diagnostics);
    Optional<Sentence> sentence = context.sentence(typed.style(), typed.name());
    Optional<Plan> plan = Optional.empty();
    if (sentence.isPresent()) {
      plan = sentence.get().form().resolve(check, sentence.get().words());
    } else if (typed.style() == Invocation.Style.DECISION
        && context.isClassName(typed.className())) {
      Optional<Table> table = InsertForm.tableByKeyOutput(check);
      plan = table.flatMap(target -> InsertForm.resolve(check, target));
      if (table.isEmpty()) {
        unclaimed.add(seen);
      }
    }
    plan.ifPresent(found -> use(seen, check, found));
    return plan.isPresent();
  }

  private void use(Invocation seen, TableCheck check, Plan plan) {
    String typed = check.invocation().name();
    if (!seen.name().equals(typed)) {
      check.error(
          check.firstCell(),
          "FitNesse makes a link in '%s'. Start the table with !|.".formatted(typed));
    } else if (!context.isClassName(seen.className())) {
      check.error(
          check.firstCell(),
          "Slim cannot make a class name of '%s'. Write '%s'."
              .formatted(typed, typed.replaceAll("[.$]", " ")));
    } else {
      usages.add(Usage.of(seen, plan));
    }
  }

  /**
   * Looks as Slim does: everywhere for the name, then in the imports with its first letter swapped.
   */
  private Optional<Claim> handWritten(Invocation invocation) {
    String name = invocation.simpleName();
    List<String> path = invocation.searchPath();
    for (int i = 0; i < path.size(); i++) {
      if (context.isHandWritten(path.get(i), name)) {
        return Optional.of(new Claim(name, path.subList(0, i)));
      }
    }
    String swapped = StringUtils.swapCaseOfFirstLetter(invocation.className());
    String written = invocation.className();
    boolean elsewhere =
        !name.isEmpty()
            && invocation.imports().stream()
                .anyMatch(
                    p -> context.isHandWritten(p, written) || context.isHandWritten(p, swapped));
    return elsewhere ? Optional.of(new Claim(name, path)) : Optional.empty();
  }
}
