package dev.fixturegen.core.schema.migration;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** The project's classes and jars, apart from the plugin's own. */
public final class ProjectLoader {
  private ProjectLoader() {}

  public static URLClassLoader loader(List<Path> classpath) {
    return new URLClassLoader(
        classpath.stream().map(ProjectLoader::urlOf).toArray(URL[]::new),
        ClassLoader.getPlatformClassLoader());
  }

  /** Does the work as code of the project expects to run: with its loader as the thread's. */
  static <T> T within(ClassLoader loader, Callable<T> work) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return work.call();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** What lies behind the wrappers of reflection and of the tools. */
  static String rootCause(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause.getCause() != null && depth < 20; depth++) {
      cause = cause.getCause();
    }
    return (cause instanceof LinkageError
                || cause instanceof ClassNotFoundException
                || cause.getMessage() == null
            ? cause.toString()
            : cause.getMessage())
        .strip()
        .replaceAll("\\s+", " ")
        .replaceFirst("\\.$", "");
  }

  private static URL urlOf(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
