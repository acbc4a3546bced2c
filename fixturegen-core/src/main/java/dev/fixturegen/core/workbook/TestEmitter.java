package dev.fixturegen.core.workbook;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.fixturegen.core.emit.SourceFile;
import dev.fixturegen.core.emit.TestClasses;
import java.util.List;

/** Emits a workbook's JUnit class, with a method for each sheet. */
final class TestEmitter {

  /** A sheet: its identifier, its name, and the path of its XML. */
  record Test(String identifier, String sheet, String spec) {}

  private TestEmitter() {}

  static SourceFile emit(TestClasses classes, String name, String workbook, List<Test> tests) {
    SourceFile file = classes.create(name + "Workbook", "Runs the sheets of " + workbook + ".");
    // This takes effect only where the project has switched JUnit's parallel execution on.
    Expression mode = new NameExpr(use(file, "org.junit.jupiter.api.parallel.ExecutionMode"));
    file.type()
        .addAnnotation(file.jupiter("parallel.Execution", new FieldAccessExpr(mode, "CONCURRENT")));
    Expression runner = new NameExpr(use(file, "dev.fixturegen.db.junit.WorkbookSheet"));
    for (Test test : tests) {
      // Its capital letter keeps the name apart from Java's keywords and Object's methods.
      file.type()
          .addMethod(test.identifier())
          .addAnnotation(file.jupiter("Test"))
          .addAnnotation(file.jupiter("DisplayName", SourceFile.literal(test.sheet())))
          .setBody(
              new BlockStmt()
                  .addStatement(
                      new MethodCallExpr(runner.clone(), "run")
                          .addArgument(SourceFile.literal(test.spec()))));
    }
    return file;
  }

  private static String use(SourceFile file, String type) {
    return file.use(type).getNameAsString();
  }
}
