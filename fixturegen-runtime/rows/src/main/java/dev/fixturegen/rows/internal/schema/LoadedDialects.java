package dev.fixturegen.rows.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** Searches the classpath once. */
final class LoadedDialects {
  static final List<Dialect> ALL = load();

  private LoadedDialects() {}

  private static List<Dialect> load() {
    List<Dialect> dialects = new ArrayList<>();
    for (Dialect dialect : ServiceLoader.load(Dialect.class, Dialect.class.getClassLoader())) {
      dialects.add(dialect);
    }
    return List.copyOf(dialects);
  }
}
