package dev.fixturegen.core.emit;

import static dev.fixturegen.core.emit.SourceFile.isPublic;
import static dev.fixturegen.core.emit.SourceFile.literal;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fixture's base class and its constructors. */
final class Constructors {
  private Constructors() {}

  /**
   * Adds a constructor that takes only strings, since Slim would turn {@code 007} into a number. It
   * hands the base class the target, if any, and then those parameters that are passed on.
   *
   * @return the constructor's body
   */
  static BlockStmt add(
      SourceFile file,
      Class<?> base,
      @Nullable QualifiedName target,
      List<String> parameters,
      List<String> passedOn) {
    file.type().setExtendedTypes(new NodeList<>(file.use(base.getName())));
    ConstructorDeclaration constructor =
        new ConstructorDeclaration(isPublic(), file.type().getNameAsString());
    file.type().addMember(constructor);
    for (String name : parameters) {
      constructor.addParameter(string(), name);
    }
    ExplicitConstructorInvocationStmt callSuper =
        new ExplicitConstructorInvocationStmt(false, null, new NodeList<>());
    if (target != null) {
      callSuper.addArgument(literal(target.schema())).addArgument(literal(target.name()));
    }
    passedOn.forEach(name -> callSuper.addArgument(new NameExpr(name)));
    return constructor.getBody().addStatement(callSuper);
  }

  static ClassOrInterfaceType string() {
    return new ClassOrInterfaceType(null, "String");
  }
}
