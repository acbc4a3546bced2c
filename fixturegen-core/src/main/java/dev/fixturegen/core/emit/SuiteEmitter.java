package dev.fixturegen.core.emit;

import static dev.fixturegen.core.emit.SourceFile.literal;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MarkerAnnotationExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
  private final Set<String> methods =
      new HashSet<>(
          Set.of(
              OTHER_PAGES,
              "clone",
              "finalize",
              "getClass",
              "hashCode",
              "notify",
              "notifyAll",
              "toString",
              "wait"));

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
    file.type().addAnnotation(annotation("TestMethodOrder", new ClassExpr(byName)));
    Expression runner =
        new ObjectCreationExpr(
            null, file.use(RUNNER), NodeList.nodeList(literal(wikiDirectory), literal(suite)));
    file.type()
        .addFieldWithInitializer(file.use(RUNNER), FIELD, runner, Keyword.STATIC, Keyword.FINAL)
        .addAnnotation(new MarkerAnnotationExpr(annotationName("extension.RegisterExtension")));
  }

  private void addTest(String page, String shortName) {
    StringBuilder name = new StringBuilder(identifier(shortName));
    while (!methods.add(name.toString())) {
      name.append('_');
    }
    file.type()
        .addMethod(name.toString())
        .addAnnotation(new MarkerAnnotationExpr(annotationName("Test")))
        .addAnnotation(annotation("DisplayName", literal(page)))
        .addThrownException(new ClassOrInterfaceType(null, "Exception"))
        .setBody(
            new BlockStmt()
                .addStatement(
                    new MethodCallExpr(new NameExpr(FIELD), "run").addArgument(literal(page))));
  }

  private void addOtherPages() {
    MethodDeclaration factory = file.type().addMethod(OTHER_PAGES);
    factory.addAnnotation(new MarkerAnnotationExpr(annotationName("TestFactory")));
    factory.setType(
        file.use("java.util.stream.Stream").setTypeArguments(file.use(JUPITER + "DynamicTest")));
    factory.setBody(
        new BlockStmt()
            .addStatement(new ReturnStmt(new MethodCallExpr(new NameExpr(FIELD), OTHER_PAGES))));
  }

  private SingleMemberAnnotationExpr annotation(String name, Expression value) {
    return new SingleMemberAnnotationExpr(annotationName(name), value);
  }

  private Name annotationName(String name) {
    return new Name(file.use(JUPITER + name).getNameAsString());
  }

  private static String identifier(String path) {
    String name = path.replaceAll("[^\\p{L}\\p{Nd}]", "_");
    return SourceVersion.isName(name) ? name : "Page" + name;
  }
}
