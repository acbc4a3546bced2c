package dev.fixturegen.core.emit;

import static dev.fixturegen.core.emit.SourceFile.literal;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import dev.fixturegen.core.plan.Member;
import dev.fixturegen.core.plan.TablePlan;

/** Emits a class with one method for each header. */
final class TableEmitter {
  private static final String VALUE = "value";

  private TableEmitter() {}

  static void emit(TablePlan plan, SourceFile file) {
    Constructors.add(file, plan.base(), plan.target(), plan.parameters());
    for (Member member : plan.members().values()) {
      MethodDeclaration method = file.type().addMethod(member.method(), Keyword.PUBLIC);
      if (member.role().isSetter()) {
        method.addParameter(Constructors.string(), VALUE);
        method.setBody(new BlockStmt().addStatement(call(member)));
      } else {
        method.setType(Constructors.string());
        method.setBody(new BlockStmt().addStatement(new ReturnStmt(call(member))));
      }
    }
  }

  private static Expression call(Member member) {
    Expression[] names =
        member.names().stream().map(SourceFile::literal).toArray(Expression[]::new);
    return switch (member.role()) {
      case INPUT -> new MethodCallExpr("set", one(names), new NameExpr(VALUE));
      case CHANGE -> new MethodCallExpr("change", one(names), new NameExpr(VALUE));
      case OUTPUT -> new MethodCallExpr("get", one(names));
      case KEY -> names.length == 0 ? literal("") : new MethodCallExpr("get", names);
      case RESULT -> new MethodCallExpr("get", new NameExpr("RESULT"));
    };
  }

  private static Expression one(Expression[] names) {
    return names.length == 1 ? names[0] : new MethodCallExpr("pick", names);
  }
}
