package dev.fixturegen.core.feature;

import static dev.fixturegen.core.emit.SourceFile.literal;
import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.type.PrimitiveType;
import dev.fixturegen.core.emit.SourceFile;
import dev.fixturegen.core.emit.SourceText;
import dev.fixturegen.core.emit.TestClasses;
import dev.fixturegen.core.feature.TestPlanner.Given;
import dev.fixturegen.core.feature.TestPlanner.TestCase;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.ServicePaths;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;

/** Emits a feature's JUnit class: short tests that call one private method for each example. */
final class FeatureTestEmitter {
  private static final String RUNTIME = "dev.fixturegen.rest.";
  private static final String SERVICE = "service";
  private static final String CALL = "call";

  private final SourceFile file;
  private final Map<Example, String> helpers = new LinkedHashMap<>();

  private FeatureTestEmitter(SourceFile file) {
    this.file = file;
  }

  /** The class {@code <name>Test}. */
  static SourceFile tests(
      TestClasses classes,
      String name,
      String origin,
      Specification specification,
      List<TestCase> tests) {
    FeatureTestEmitter emitter =
        new FeatureTestEmitter(classes.create(name, "Tests the service of " + origin + "."));
    SourceFile file = emitter.file;
    Expression service =
        new ObjectCreationExpr(
            null,
            file.use(RUNTIME + "Service"),
            NodeList.nodeList(literal(classes.packageName() + "." + name)));
    file.type()
        .addFieldWithInitializer(file.use(RUNTIME + "Service"), SERVICE, service, Keyword.FINAL)
        .addAnnotation(file.jupiter("extension.RegisterExtension"));
    specification
        .examples()
        .forEach(
            example ->
                emitter.helpers.put(
                    example, file.freeMethodName(identifier(example.operation().name()))));
    tests.forEach(emitter::addTest);
    ServicePaths paths = new ServicePaths(specification.feature());
    emitter.helpers.forEach((example, helper) -> emitter.addHelper(example, helper, paths));
    return file;
  }

  /** The class {@code <name>Mock}. */
  static SourceFile mock(String packageName, String name, String origin) {
    SourceFile file =
        new SourceFile(packageName, name + "Mock", List.of("The mock of " + origin + "."));
    file.type().addExtendedType(file.use(RUNTIME + "Mock"));
    ConstructorDeclaration constructor = file.type().addConstructor(Keyword.PUBLIC);
    constructor
        .addParameter(PrimitiveType.intType(), "port")
        .addThrownException(file.use("java.io.IOException"));
    constructor
        .getBody()
        .addStatement(
            new ExplicitConstructorInvocationStmt(
                false,
                null,
                NodeList.nodeList(literal(packageName + "." + name), new NameExpr("port"))));
    return file;
  }

  private void addTest(TestCase test) {
    BlockStmt body = new BlockStmt();
    for (Given given : test.givens()) {
      body.addStatement(
          invoke(
              SERVICE,
              "given",
              List.of(given.collection(), given.key(), given.field(), given.value().toString())));
    }
    test.calls()
        .forEach(
            example -> body.addStatement(new MethodCallExpr(requireNonNull(helpers.get(example)))));
    file.type()
        .addMethod(file.freeMethodName(identifier(test.title())))
        .addAnnotation(file.jupiter("Test"))
        .addAnnotation(
            file.jupiter(
                "DisplayName", literal(test.title().isBlank() ? "Scenario" : test.title())))
        .setBody(body);
  }

  private void addHelper(Example example, String name, ServicePaths paths) {
    Operation operation = example.operation();
    Expression call =
        invoke(SERVICE, CALL, List.of(operation.actor(), operation.verb(), operation.uri()));
    BlockStmt body =
        new BlockStmt()
            .addStatement(
                new VariableDeclarationExpr(
                    new VariableDeclarator(file.use(RUNTIME + "Call"), CALL, call)));
    Checks.of(operation, paths)
        .forEach(check -> body.addStatement(invoke(CALL, check.method(), check.arguments())));
    file.type()
        .addMethod(name, Keyword.PRIVATE)
        .setBody(body)
        .setJavadocComment(SourceText.inComment(example.title()));
  }

  private static Expression invoke(String target, String method, List<Object> arguments) {
    MethodCallExpr call = new MethodCallExpr(new NameExpr(target), method);
    arguments.forEach(
        argument ->
            call.addArgument(
                argument instanceof String text
                    ? text(text)
                    : new IntegerLiteralExpr(argument.toString())));
    return call;
  }

  /** JSON reads best in a text block, where that needs no escapes. */
  private static Expression text(String text) {
    boolean suitsBlock =
        text.contains("\"")
            && !text.contains("\"\"\"")
            && text.matches("[!-~&&[^\\\\]][ -~&&[^\\\\]]*[)}\\]]");
    return suitsBlock ? new TextBlockLiteralExpr(text) : literal(text);
  }

  private static String identifier(String title) {
    String name = Features.camelCase(title);
    name = name.isEmpty() ? "" : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    return SourceVersion.isName(name) && !name.equals("yield")
        ? name
        : "scenario" + Features.camelCase(title);
  }
}
