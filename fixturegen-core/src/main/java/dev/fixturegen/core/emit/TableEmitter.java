package dev.fixturegen.core.emit;

import static dev.fixturegen.core.emit.Constructors.string;
import static dev.fixturegen.core.emit.SourceFile.isPublic;
import static dev.fixturegen.core.emit.SourceFile.literal;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.VoidType;
import dev.fixturegen.core.plan.Member;
import dev.fixturegen.core.plan.TablePlan;
import java.util.Arrays;
import java.util.List;

/** Emits a class with one method for each header. */
final class TableEmitter {
  private static final String VALUE = "value";

  private TableEmitter() {}

  static void emit(TablePlan plan, SourceFile file) {
    for (List<String> parameters : plan.constructors().values()) {
      Constructors.add(file, plan.base(), plan.target(), parameters, parameters);
    }
    for (Member member : plan.members().values()) {
      file.type().addMember(method(member));
    }
  }

  private static MethodDeclaration method(Member member) {
    boolean sets = member.role().isSetter();
    MethodDeclaration method =
        new MethodDeclaration(isPublic(), sets ? new VoidType() : string(), member.method());
    if (sets) {
      method.addParameter(string(), VALUE);
    }
    method
        .getBody()
        .orElseThrow()
        .addStatement(sets ? new ExpressionStmt(call(member)) : new ReturnStmt(call(member)));
    return method;
  }

  private static Expression call(Member member) {
    Expression[] names = new Expression[member.names().size()];
    Arrays.setAll(names, i -> literal(member.names().get(i)));
    return switch (member.role()) {
      case INPUT -> new MethodCallExpr("set", one(names), new NameExpr(VALUE));
      case CHANGE -> new MethodCallExpr("change", one(names), new NameExpr(VALUE));
      case OUTPUT -> new MethodCallExpr("get", one(names));
      case KEY -> new MethodCallExpr("get", names);
      case REFUSAL -> new MethodCallExpr("refusalAsExpected");
      case RESULT -> new MethodCallExpr("get", new NameExpr("RESULT"));
    };
  }

  private static Expression one(Expression[] names) {
    return names.length == 1 ? names[0] : new MethodCallExpr("pick", names);
  }
}
