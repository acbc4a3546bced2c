package dev.fixturegen.core.emit;

import static dev.fixturegen.core.emit.SourceFile.literal;

import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.fixturegen.core.plan.QueryPlan;
import dev.fixturegen.core.plan.QueryPlan.Sort;
import dev.fixturegen.core.plan.QueryPlan.Where;
import dev.fixturegen.db.fixture.QueryFixture;
import dev.fixturegen.rows.internal.name.Names;
import fitnesse.testsystems.slim.tables.Disgracer;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;

/** Emits a class whose constructor states the query. */
final class QueryEmitter {
  private QueryEmitter() {}

  static void emit(QueryPlan plan, SourceFile file) {
    List<String> parameters = new ArrayList<>();
    List<MethodCallExpr> calls = new ArrayList<>();
    plan.joins().forEach(table -> calls.add(new MethodCallExpr("join", literal(table))));
    plan.filters().forEach(filter -> calls.add(where(filter, parameters)));
    for (Sort sort : plan.order()) {
      calls.add(
          new MethodCallExpr(
              sort.descending() ? "orderByDescending" : "orderBy", literal(sort.column())));
    }
    BlockStmt body =
        Constructors.add(file, QueryFixture.class, plan.table(), parameters, List.of());
    calls.forEach(body::addStatement);
  }

  private static MethodCallExpr where(Where filter, List<String> parameters) {
    MethodCallExpr call = new MethodCallExpr("where", literal(filter.column()));
    if (!filter.condition().words().isEmpty()) {
      call.addArgument(literal(filter.condition().words()));
    }
    for (int i = 0; i < filter.condition().operator().arguments(); i++) {
      String name = Disgracer.disgraceMethodName(Names.spoken(filter.column()));
      if (!SourceVersion.isName(name) || parameters.contains(name)) {
        // No column's name has an underscore here, so this clashes with none.
        name = (SourceVersion.isIdentifier(name) ? name : "value") + "_" + (parameters.size() + 1);
      }
      parameters.add(name);
      call.addArgument(new NameExpr(name));
    }
    return call;
  }
}
