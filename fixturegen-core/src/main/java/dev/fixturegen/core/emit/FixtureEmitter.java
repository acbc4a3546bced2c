package dev.fixturegen.core.emit;

import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.fixturegen.core.plan.ClosedPlan;
import dev.fixturegen.core.plan.FixtureClass;
import dev.fixturegen.core.plan.Plan;
import dev.fixturegen.core.plan.QueryPlan;
import dev.fixturegen.core.plan.TablePlan;
import java.util.List;
import java.util.Locale;

/** Emits the class for a plan. */
public final class FixtureEmitter {
  private FixtureEmitter() {}

  /** The class, under a header that says what it does and which pages use it. */
  public static SourceFile emit(FixtureClass fixture) {
    List<String> header = PageList.under(fixture.plan().summary(), fixture.pages());
    SourceFile file = new SourceFile(fixture.packageName(), fixture.simpleName(), header);
    emit(fixture.plan(), file);
    return file;
  }

  private static void emit(Plan plan, SourceFile file) {
    if (plan instanceof TablePlan table) {
      TableEmitter.emit(table, file);
    } else if (plan instanceof QueryPlan query) {
      QueryEmitter.emit(query, file);
    } else if (plan instanceof ClosedPlan closed) {
      emit(closed.plan(), file);
      file.type().getConstructors().forEach(constructor -> close(closed, constructor.getBody()));
    }
  }

  private static void close(ClosedPlan plan, BlockStmt body) {
    if (plan.clauses().millis() > 0) {
      MethodCallExpr await =
          new MethodCallExpr("await", new LongLiteralExpr(plan.clauses().millis() + "L"));
      if (plan.style().isQuery()) {
        await.addArgument(SourceFile.literal(plan.style().name().toLowerCase(Locale.ROOT)));
      }
      body.addStatement(await);
    }
    if (!plan.clauses().keptAs().isEmpty()) {
      body.addStatement(new MethodCallExpr("keepAs", SourceFile.literal(plan.clauses().keptAs())));
    }
  }
}
