package dev.fixturegen.core.testing;

import dev.fixturegen.db.internal.suite.SuiteRun;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Stands in for the JVM that Surefire would fork. The runtime and FitNesse keep state for the life
 * of a JVM, so each project loads both anew.
 */
public final class TestJvm extends URLClassLoader {
  private final Path base;

  TestJvm(Path base, List<Path> classpath) throws IOException {
    super(urls(classpath), TestJvm.class.getClassLoader());
    this.base = base;
  }

  /** Runs a suite, and gives the failure of each page that has one, by its path in the suite. */
  public Map<String, String> failuresOf(String suite) throws Exception {
    return inside(
        () -> {
          Class<?> type = loadClass(SuiteRun.class.getName());
          Map<String, String> failures = new TreeMap<>();
          try (AutoCloseable run =
              (AutoCloseable)
                  type.getConstructor(Path.class, String.class, String.class)
                      .newInstance(base, Project.WIKI, suite)) {
            for (Object page : (List<?>) type.getMethod("pages").invoke(run)) {
              String name = page.toString().substring(page.toString().indexOf('.') + 1);
              try {
                if (!(Boolean) type.getMethod("run", String.class).invoke(run, page)) {
                  failures.put(name, "FitNesse ran nothing of it.");
                }
              } catch (InvocationTargetException e) {
                if (!(e.getCause() instanceof AssertionError failure)) {
                  throw e;
                }
                failures.put(name, failure.getMessage());
              }
            }
          }
          return failures;
        });
  }

  /** Runs a JUnit class, and gives each test's failure, or else "", by its display name. */
  public Map<String, String> junit(String className) throws Exception {
    Map<String, String> results = new ConcurrentSkipListMap<>();
    TestExecutionListener listener =
        new TestExecutionListener() {
          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (test.isTest() || result.getThrowable().isPresent()) {
              results.put(
                  test.getDisplayName(), result.getThrowable().map(String::valueOf).orElse(""));
            }
          }
        };
    return inside(
        () -> {
          LauncherFactory.create()
              .execute(
                  LauncherDiscoveryRequestBuilder.request()
                      .selectors(DiscoverySelectors.selectClass(loadClass(className)))
                      .filters(EngineFilter.includeEngines("junit-jupiter"))
                      .build(),
                  listener);
          return results;
        });
  }

  /** Does the work as if in the project's test JVM. */
  public <T> T inside(Callable<T> work) throws Exception {
    ClassLoader outside = Thread.currentThread().getContextClassLoader();
    String folder = System.getProperty("basedir", "");
    Thread.currentThread().setContextClassLoader(this);
    System.setProperty("basedir", base.toString());
    try {
      return work.call();
    } finally {
      System.setProperty("basedir", folder);
      Thread.currentThread().setContextClassLoader(outside);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (Stream.of("dev.fixturegen.rows.", "dev.fixturegen.db.", "dev.fixturegen.rest.", "fitnesse.")
        .noneMatch(name::startsWith)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : loadAgain(name);
    }
  }

  /** Providers that other tests register are no part of the project. */
  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return name.startsWith("META-INF/services/dev.fixturegen.") && !name.contains(".rows.internal.")
        ? findResources(name)
        : super.getResources(name);
  }

  private Class<?> loadAgain(String name) throws ClassNotFoundException {
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static URL[] urls(List<Path> folders) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path folder : folders) {
      urls.add(Files.createDirectories(folder).toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }
}
