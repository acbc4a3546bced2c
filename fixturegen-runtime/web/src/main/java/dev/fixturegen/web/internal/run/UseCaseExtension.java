package dev.fixturegen.web.internal.run;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.scope.Sessions;
import dev.fixturegen.web.internal.run.TestCase.Sibling;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** Makes each JUnit test a use case, and cleans the database up after it. */
public final class UseCaseExtension implements BeforeEachCallback, AfterEachCallback {
  private static final Pattern INVOCATION = Pattern.compile("-invocation:#(\\d+)]$");

  @Override
  public void beforeEach(ExtensionContext context) {
    Class<?> type = context.getRequiredTestClass();
    Method method = context.getRequiredTestMethod();
    Matcher invocation = INVOCATION.matcher(context.getUniqueId());
    boolean repeated = invocation.find();
    String id = id(type, method) + (repeated ? ":" + invocation.group(1) : "");
    String title = title(method) + (repeated ? " " + context.getDisplayName() : "");
    Sessions.current().beginPage(id);
    CurrentTest.begin(new TestCase(id, title, false, () -> siblings(type, method)));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    try {
      CurrentTest.end(context.getExecutionException().map(Throwable::toString));
    } catch (FixtureException e) {
      throw new AssertionError(e.getMessage(), e);
    } finally {
      Sessions.current().close();
      Settings.withdrawPasswords();
    }
  }

  private static List<Sibling> siblings(Class<?> type, Method own) {
    return AnnotationSupport.findAnnotatedMethods(
            type, Testable.class, HierarchyTraversalMode.TOP_DOWN)
        .stream()
        .filter(method -> !method.equals(own))
        .map(
            method ->
                new Sibling(
                    id(type, method)
                        + (AnnotationSupport.isAnnotated(method, TestTemplate.class) ? ":1" : ""),
                    List.of(title(method), method.getName()),
                    () ->
                        AnnotationSupport.isAnnotated(method, Disabled.class)
                            || forcesFailure(method)))
        .toList();
  }

  private static String id(Class<?> type, Method method) {
    return type.getName() + "#" + method.getName();
  }

  private static String title(Method method) {
    return AnnotationSupport.findAnnotation(method, DisplayName.class)
        .map(DisplayName::value)
        .orElseGet(() -> TestCase.titleOf(method.getName()));
  }

  /**
   * Reads the method's code, since the test may run later than the one that asks, or not at all.
   */
  private static boolean forcesFailure(Method test) {
    Set<String> called = new HashSet<>();
    MethodVisitor calls =
        new MethodVisitor(OpenedClassReader.ASM_API) {
          @Override
          public void visitMethodInsn(
              int opcode, String owner, String name, String descriptor, boolean isInterface) {
            called.add(name);
          }
        };
    ClassVisitor methods =
        new ClassVisitor(OpenedClassReader.ASM_API) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return name.equals(test.getName()) || name.startsWith("lambda$" + test.getName() + "$")
                ? calls
                : null;
          }
        };
    OpenedClassReader.of(ClassFileLocator.ForClassLoader.read(test.getDeclaringClass()), true)
        .accept(methods, 0);
    return called.contains("forceFailure");
  }
}
