package dev.fixturegen.spring.internal;

import dev.fixturegen.db.fixture.InsertFixture;
import dev.fixturegen.db.internal.page.PageEvents;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.SlimFailure;
import fitnesse.slim.MethodExecutionResult;
import fitnesse.slim.fixtureInteraction.FixtureInteraction;
import fitnesse.util.StringUtils;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.util.ClassUtils;

/**
 * Makes hand-written fixtures as Spring would. In a {@code @Transactional} test it also keeps JPA
 * and the tables in step: each sees what the other has written.
 */
final class InjectedFixtures implements FixtureInteraction {
  private static final String GENERATED = InsertFixture.class.getPackageName();

  private final FixtureInteraction usual;

  InjectedFixtures(FixtureInteraction usual) {
    this.usual = usual;
  }

  @Override
  public Object createInstance(List<String> paths, String className, Object[] arguments)
      throws InstantiationException, IllegalAccessException, InvocationTargetException {
    AutowireCapableBeanFactory beans =
        SpringTests.current().map(RunningApplication::beans).orElse(null);
    if (beans == null) {
      return usual.createInstance(paths, className, arguments);
    }
    Optional<Class<?>> needsBeans =
        find(paths, className).filter(type -> arguments.length == 0 && !hasPlainConstructor(type));
    try {
      if (needsBeans.isPresent()) {
        Object bean = beans.getBeanProvider(needsBeans.get()).getIfAvailable();
        return bean != null ? bean : beans.createBean(needsBeans.get());
      }
      Object fixture = usual.createInstance(paths, className, arguments);
      if (fixture == null || isGenerated(fixture)) {
        return fixture;
      }
      beans.autowireBean(fixture);
      return beans.initializeBean(fixture, fixture.getClass().getName());
    } catch (BeansException e) {
      throw new SlimFailure(
          new FixtureException(
              "Spring cannot make %s: %s"
                  .formatted(className, e.getMostSpecificCause().getMessage()),
              e));
    }
  }

  @Override
  public MethodExecutionResult findAndInvoke(String method, Object fixture, Object... arguments)
      throws Throwable {
    MethodExecutionResult result = usual.findAndInvoke(method, fixture, arguments);
    if (Libraries.JPA && result.hasMethod() && !(fixture instanceof PageEvents)) {
      if (isGenerated(fixture)) {
        Entities.detach();
      } else {
        Entities.flush();
      }
    }
    return result;
  }

  @Override
  public Object methodInvoke(Method method, Object fixture, Object... arguments) throws Throwable {
    return usual.methodInvoke(method, fixture, arguments);
  }

  private static boolean isGenerated(Object fixture) {
    Class<?> base = fixture.getClass().getSuperclass();
    return base != null && base.getPackageName().equals(GENERATED);
  }

  private static boolean hasPlainConstructor(Class<?> type) {
    return Stream.of(type.getConstructors())
        .anyMatch(constructor -> constructor.getParameterCount() == 0);
  }

  /** As Slim looks for it: by its full name, and then in the imports. */
  private static Optional<Class<?>> find(List<String> paths, String className) {
    return Stream.concat(
            Stream.of(className),
            Stream.of(className, StringUtils.swapCaseOfFirstLetter(className))
                .flatMap(name -> paths.stream().map(path -> path + "." + name)))
        .filter(name -> ClassUtils.isPresent(name, null))
        .<Class<?>>map(name -> ClassUtils.resolveClassName(name, null))
        .findFirst();
  }
}
