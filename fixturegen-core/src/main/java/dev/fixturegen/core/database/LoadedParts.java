package dev.fixturegen.core.database;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** Searches the classpath once for each job. */
final class LoadedParts extends ClassValue<List<?>> {
  static final LoadedParts BY_JOB = new LoadedParts();

  @Override
  protected List<?> computeValue(Class<?> job) {
    List<Object> parts = new ArrayList<>();
    ServiceLoader.load(job, job.getClassLoader()).forEach(parts::add);
    return List.copyOf(parts);
  }
}
