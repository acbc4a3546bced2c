package dev.fixturegen.spring.internal;

import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.scope.Sessions;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.MergedAnnotations.SearchStrategy;
import org.springframework.test.context.TestContext;
import org.springframework.test.context.TestExecutionListener;

/** Follows each Spring test that uses fixturegen, and leaves all others as they are. */
public final class SpringTests implements TestExecutionListener, Ordered {
  /** Slim makes its objects without arguments, so {@link SpringPages} finds the context here. */
  private static final ThreadLocal<@Nullable RunningApplication> CURRENT = new ThreadLocal<>();

  private static final String TRANSACTION = "fixturegen.transaction";

  /** It outlasts each test, since a SuiteTearDown runs after the last. */
  private @Nullable RunningApplication application;

  private @Nullable Boolean isWanted;

  static Optional<RunningApplication> current() {
    return Optional.ofNullable(CURRENT.get());
  }

  /** Whether the class registers one of our extensions, or was generated. */
  static boolean usesFixturegen(Class<?> test) {
    Stream<Class<?>> fields =
        Stream.<Class<?>>iterate(test, Objects::nonNull, Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getDeclaredFields()))
            .map(Field::getType);
    Stream<Class<?>> annotated =
        MergedAnnotations.from(test, SearchStrategy.TYPE_HIERARCHY).stream(
                "org.junit.jupiter.api.extension.ExtendWith")
            .flatMap(extensions -> Stream.of(extensions.getClassArray("value")));
    Class<?> outer = test.getEnclosingClass();
    return Stream.concat(fields, annotated).anyMatch(SpringTests::isOurs)
        || (outer != null && usesFixturegen(outer))
        || BuildOutput.read(BuildOutput.CLASSES).stream()
            .flatMap(String::lines)
            .anyMatch(test.getName()::equals);
  }

  static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("dev.fixturegen.");
  }

  /** Inside the test's transaction, which Spring begins at 4000. */
  @Override
  public int getOrder() {
    return 4500;
  }

  @Override
  public synchronized void beforeTestMethod(TestContext test) {
    if (isWanted == null) {
      isWanted = usesFixturegen(test.getTestClass());
    }
    if (!isWanted) {
      return;
    }
    if (application == null || !application.runsIn(test.getApplicationContext())) {
      afterTestClass(test);
      application = new RunningApplication(test.getApplicationContext());
    }
    CURRENT.set(application);
    application.forgetCachedRows();
    application.joinTransaction().ifPresent(joined -> test.setAttribute(TRANSACTION, joined));
  }

  @Override
  public synchronized void afterTestMethod(TestContext test) {
    if (test.removeAttribute(TRANSACTION) instanceof DataSource joined) {
      Sessions.environment().giveBack(joined);
    }
    if (application != null) {
      application.forgetCachedRows();
    }
  }

  @Override
  public synchronized void afterTestClass(TestContext test) {
    if (application != null) {
      CURRENT.remove();
      application.release();
      application = null;
    }
  }
}
