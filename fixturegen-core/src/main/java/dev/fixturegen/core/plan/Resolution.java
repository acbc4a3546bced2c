package dev.fixturegen.core.plan;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.plan.PagePlan.Claim;
import dev.fixturegen.core.plan.PagePlan.Need;
import dev.fixturegen.core.plan.Sentences.Sentence;
import dev.fixturegen.db.fixture.InsertFixture;
import dev.fixturegen.rows.internal.schema.Table;
import fitnesse.util.StringUtils;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/**
 * What a table's heading means. A wiki repeats few headings many times, and each is resolved once.
 *
 * @param need the class to generate, if the table is ours
 * @param claim the hand-written class that serves it instead
 * @param isUnclaimed whether it is a decision table of a class that nothing defines
 * @param checks of the rest of each table with this heading
 */
record Resolution(
    Optional<Need> need, Optional<Claim> claim, boolean isUnclaimed, List<BodyCheck> checks) {

  /** Resolves the table's heading, and reports its mistakes and those of the rest. */
  static Resolution of(Invocation table, PlanContext context, List<Diagnostic> diagnostics) {
    String heading = table.heading();
    Resolution resolution = context.resolutions().get(heading);
    if (resolution == null) {
      TableCheck check = new TableCheck(table.asTyped(), context, diagnostics);
      resolution = resolve(table, check);
      if (check.holdsForAllAlike()) {
        context.resolutions().put(heading, resolution);
      }
    }
    check(table, resolution.checks, new CellChecks(context.literals(), diagnostics));
    return resolution;
  }

  /** A class that one page's key output made an insert fixture is one on every page. */
  static Optional<Need> adopt(
      Invocation table, Plan known, PlanContext context, List<Diagnostic> diagnostics) {
    if (!(known instanceof TablePlan plan) || plan.base() != InsertFixture.class) {
      return Optional.empty();
    }
    TableCheck check = new TableCheck(table, context, diagnostics);
    Optional<Plan> insert =
        check
            .vocabulary()
            .flatMap(names -> names.schema().table(requireNonNull(plan.target())))
            .flatMap(target -> InsertForm.resolve(check, target));
    check(table, check.bodyChecks(), new CellChecks(context.literals(), diagnostics));
    return insert.map(found -> Need.of(table, found, context));
  }

  private static void check(Invocation table, List<BodyCheck> checks, CellChecks cells) {
    for (BodyCheck check : checks) {
      check.check(table, cells);
    }
  }

  private static Resolution resolve(Invocation seen, TableCheck check) {
    Invocation typed = seen.asTyped();
    Optional<Claim> claim = handWritten(typed, check.context());
    if (claim.isPresent()) {
      return new Resolution(Optional.empty(), claim, false, List.of());
    }
    Optional<Sentence> sentence = Sentences.parse(typed.style(), typed.name());
    Optional<Plan> plan = Optional.empty();
    Optional<Clauses> clauses =
        Clauses.closing(typed.name()).filter(any -> !readsWhole(sentence, check));
    Optional<Sentence> closed =
        clauses.flatMap(found -> Sentences.parse(typed.style(), found.sentence()));
    if (closed.isPresent()) {
      plan = close(closed.get(), clauses.orElseThrow(), typed.style(), check);
    } else if (sentence.isPresent()) {
      plan = sentence.get().form().resolve(check, sentence.get().words());
    } else if (typed.style() == Invocation.Style.DECISION
        && SourceVersion.isName(typed.className())) {
      Optional<Table> table = InsertForm.tableByKeyOutput(check);
      if (table.isEmpty()) {
        return new Resolution(Optional.empty(), claim, true, List.of());
      }
      plan = InsertForm.resolve(check, table.get());
    }
    return new Resolution(
        plan.flatMap(found -> need(seen, check, found)), claim, false, check.bodyChecks());
  }

  /** A table, column or routine may have a name that ends like a clause. */
  private static boolean readsWhole(Optional<Sentence> sentence, TableCheck check) {
    return sentence
        .flatMap(
            whole ->
                check
                    .context()
                    .vocabulary()
                    .filter(names -> whole.form().reads(names, whole.words())))
        .isPresent();
  }

  private static Optional<Plan> close(
      Sentence sentence, Clauses clauses, Invocation.Style style, TableCheck check) {
    if (!style.isQuery() && !clauses.keptAs().isEmpty()) {
      check.error(check.firstCell(), "Only a query can keep its rows. Remove 'kept as'.");
    } else if (!style.isQuery() && !sentence.form().mayWait()) {
      check.error(
          check.firstCell(),
          "Only a query, Find, Count or Changes table can try again. Remove 'within'.");
    } else {
      return sentence
          .form()
          .resolve(check, sentence.words())
          .map(plan -> new ClosedPlan(plan, clauses, style));
    }
    return Optional.empty();
  }

  private static Optional<Need> need(Invocation seen, TableCheck check, Plan plan) {
    String typed = check.name();
    if (!seen.name().equals(typed)) {
      check.error(
          check.firstCell(),
          "FitNesse makes a link in '%s'. Start the table with !|.".formatted(typed));
    } else if (!SourceVersion.isName(seen.className())) {
      check.error(
          check.firstCell(),
          "Slim cannot make a class name of '%s'. Write '%s'."
              .formatted(typed, typed.replaceAll("[.$]", " ")));
    } else {
      return Optional.of(Need.of(seen, plan, check.context()));
    }
    return Optional.empty();
  }

  /**
   * Looks as Slim does: everywhere for the name, then in the imports with its first letter swapped.
   */
  private static Optional<Claim> handWritten(Invocation table, PlanContext context) {
    String name = table.simpleName();
    List<String> path = table.searchPath();
    for (int i = 0; i < path.size(); i++) {
      if (context.isHandWritten(path.get(i), name)) {
        return Optional.of(new Claim(name, path.subList(0, i)));
      }
    }
    String written = table.className();
    String swapped = StringUtils.swapCaseOfFirstLetter(written);
    for (String imported : name.isEmpty() ? List.<String>of() : table.imports()) {
      if (context.isHandWritten(imported, written) || context.isHandWritten(imported, swapped)) {
        return Optional.of(new Claim(name, path));
      }
    }
    return Optional.empty();
  }
}
