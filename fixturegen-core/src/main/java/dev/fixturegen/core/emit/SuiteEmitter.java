package dev.fixturegen.core.emit;

import static dev.fixturegen.core.emit.SourceFile.literal;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.fixturegen.db.internal.page.TestThread;
import dev.fixturegen.db.internal.suite.Share;
import java.util.List;
import javax.lang.model.SourceVersion;

/**
 * Emits the JUnit class for a wiki suite. Each page gets a method of its own, because Surefire can
 * neither name nor select a dynamic test.
 */
public final class SuiteEmitter {
  private static final String JUPITER = "org.junit.jupiter.api.";
  private static final String RUNNER = "dev.fixturegen.db.junit.WikiSuite";
  private static final String SERVED = "dev.fixturegen.db.junit.ServedPages";
  private static final String FIELD = "SUITE";
  private static final String OTHER_PAGES = "otherPages";

  private final SourceFile file;

  private SuiteEmitter(SourceFile file) {
    this.file = file;
  }

  /**
   * The class for a suite, or for the part of it that one fork of one shard runs.
   *
   * @param wikiDirectory from the project's folder, with forward slashes
   * @param pages the full paths of all the suite's Slim test pages
   */
  public static SourceFile emit(
      TestClasses classes,
      String wikiDirectory,
      String suite,
      List<String> pages,
      Share shard,
      Share fork) {
    String stem = identifier(suite) + (fork.count() > 1 ? "Part" + fork.number() : "");
    SuiteEmitter emitter =
        new SuiteEmitter(classes.create(stem, "Runs the wiki suite " + suite + "."));
    Expression runner =
        new ObjectCreationExpr(
            null,
            emitter.file.use(RUNNER),
            NodeList.nodeList(literal(wikiDirectory), literal(suite)));
    if (shard.count() > 1 || fork.count() > 1) {
      runner =
          new MethodCallExpr(
              runner,
              "part",
              NodeList.nodeList(literal(shard.toString()), literal(fork.toString())));
    }
    emitter.addOrder(classes.baseClass() != null);
    emitter.addExtension(RUNNER, runner);
    for (String page : fork.of(suite, shard.of(suite, pages))) {
      emitter.addTest(page, page.equals(suite) ? page : page.substring(suite.length() + 1));
    }
    emitter.addOtherPages();
    return emitter.file;
  }

  /** The class by which pages get the base class where FitNesse runs them, and not JUnit. */
  public static SourceFile emitServed(String baseClass) {
    String name = TestThread.classFor(baseClass);
    int dot = name.lastIndexOf('.');
    SourceFile file =
        new SourceFile(
            name.substring(0, Math.max(0, dot)),
            name.substring(dot + 1),
            List.of("Surrounds each page that a FitNesse server runs, as a suite's class would."));
    file.type().addExtendedType(new ClassOrInterfaceType(null, baseClass));
    new SuiteEmitter(file)
        .addExtension(SERVED, new ObjectCreationExpr(null, file.use(SERVED), new NodeList<>()));
    file.type()
        .addMethod(TestThread.METHOD)
        .addAnnotation(file.jupiter("TestTemplate"))
        .setBody(new BlockStmt().addStatement(new MethodCallExpr(new NameExpr(FIELD), "run")));
    return file;
  }

  /** What a base class sets up may belong to a thread, so the pages then stay on one. */
  private void addOrder(boolean onOneThread) {
    ClassOrInterfaceType byName =
        new ClassOrInterfaceType(file.use(JUPITER + "MethodOrderer"), "DisplayName");
    file.type().addAnnotation(file.jupiter("TestMethodOrder", new ClassExpr(byName)));
    if (onOneThread) {
      Expression mode =
          new NameExpr(file.use(JUPITER + "parallel.ExecutionMode").getNameAsString());
      file.type()
          .addAnnotation(
              file.jupiter("parallel.Execution", new FieldAccessExpr(mode, "SAME_THREAD")));
    }
  }

  private void addExtension(String type, Expression value) {
    file.type()
        .addFieldWithInitializer(file.use(type), FIELD, value, Keyword.STATIC, Keyword.FINAL)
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
