package dev.fixturegen.core.emit;

import static dev.fixturegen.core.emit.SourceFile.literal;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.List;
import javax.lang.model.SourceVersion;

/**
 * Emits the JUnit class for a wiki suite. Each page gets a method of its own, because Surefire can
 * neither name nor select a dynamic test.
 */
public final class SuiteEmitter {
  private static final String JUPITER = "org.junit.jupiter.api.";
  private static final String RUNNER = "dev.fixturegen.db.junit.WikiSuite";
  private static final String FIELD = "SUITE";
  private static final String OTHER_PAGES = "otherPages";

  private final SourceFile file;

  private SuiteEmitter(SourceFile file) {
    this.file = file;
  }

  /**
   * The class.
   *
   * @param wikiDirectory from the project's folder, with forward slashes
   * @param pages the full paths of the suite's Slim test pages
   */
  public static SourceFile emit(
      String packageName, String wikiDirectory, String suite, List<String> pages) {
    String name = identifier(suite) + "Test";
    SuiteEmitter emitter =
        new SuiteEmitter(
            new SourceFile(packageName, name, List.of("Runs the wiki suite " + suite + ".")));
    emitter.addRunner(wikiDirectory, suite);
    for (String page : pages) {
      emitter.addTest(page, page.equals(suite) ? page : page.substring(suite.length() + 1));
    }
    emitter.addOtherPages();
    return emitter.file;
  }

  private void addRunner(String wikiDirectory, String suite) {
    ClassOrInterfaceType byName =
        new ClassOrInterfaceType(file.use(JUPITER + "MethodOrderer"), "DisplayName");
    file.type().addAnnotation(file.jupiter("TestMethodOrder", new ClassExpr(byName)));
    Expression runner =
        new ObjectCreationExpr(
            null, file.use(RUNNER), NodeList.nodeList(literal(wikiDirectory), literal(suite)));
    file.type()
        .addFieldWithInitializer(file.use(RUNNER), FIELD, runner, Keyword.STATIC, Keyword.FINAL)
        .addAnnotation(file.jupiter("extension.RegisterExtension"));
  }

  private void addTest(String page, String shortName) {
    file.type()
        .addMethod(file.freeMethodName(identifier(shortName)))
        .addAnnotation(file.jupiter("Test"))
        .addAnnotation(file.jupiter("DisplayName", literal(page)))
        .addThrownException(new ClassOrInterfaceType(null, "Exception"))
        .setBody(
            new BlockStmt()
                .addStatement(
                    new MethodCallExpr(new NameExpr(FIELD), "run").addArgument(literal(page))));
  }

  private void addOtherPages() {
    MethodDeclaration factory = file.type().addMethod(file.freeMethodName(OTHER_PAGES));
    factory.addAnnotation(file.jupiter("TestFactory"));
    factory.setType(
        file.use("java.util.stream.Stream").setTypeArguments(file.use(JUPITER + "DynamicTest")));
    factory.setBody(
        new BlockStmt()
            .addStatement(new ReturnStmt(new MethodCallExpr(new NameExpr(FIELD), OTHER_PAGES))));
  }

  private static String identifier(String path) {
    String name = path.replaceAll("[^\\p{L}\\p{Nd}]", "_");
    return SourceVersion.isName(name) ? name : "Page" + name;
  }
}
