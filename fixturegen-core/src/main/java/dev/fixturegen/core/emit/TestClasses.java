package dev.fixturegen.core.emit;

import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.fixturegen.core.diagnostic.BuildException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What all generated JUnit classes have in common.
 *
 * @param baseClass the full name of the user's class that they extend, if there is one
 * @param forFailsafe whether they are named so that Failsafe runs them and Surefire does not
 * @param rowBuilders the patterns of the tables for which tests get typed rows
 */
public record TestClasses(
    String packageName, @Nullable String baseClass, boolean forFailsafe, List<String> rowBuilders) {
  /** Classes for Surefire, with no base class. */
  public static TestClasses in(String packageName) {
    return new TestClasses(packageName, null, false, List.of());
  }

  /** Spelt out, since a record's own would cost every build 40 ms at its first call. */
  @Override
  public String toString() {
    return packageName + " " + baseClass + " " + forFailsafe + " " + rowBuilders;
  }

  /** A new test class, whose name is made from the stem. */
  public SourceFile create(String stem, String javadoc) {
    // Surefire also runs every class whose name starts with Test.
    String name = forFailsafe ? stem.replaceFirst("^(?=Test)", "The") + "IT" : stem + "Test";
    if (baseClass != null && baseClass.equals(packageName + "." + name)) {
      throw new BuildException(
          "The suiteBaseClass %s has the name of a generated class. Rename it."
              .formatted(baseClass));
    }
    SourceFile file = new SourceFile(packageName, name, List.of(javadoc));
    if (baseClass != null) {
      // By its full name, since an import could clash with one of JUnit's.
      file.type().addExtendedType(new ClassOrInterfaceType(null, baseClass));
    }
    return file;
  }
}
