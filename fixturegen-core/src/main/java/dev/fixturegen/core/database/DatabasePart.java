package dev.fixturegen.core.database;

import dev.fixturegen.rows.internal.schema.Dialect;
import java.util.ArrayList;
import java.util.List;

/**
 * One job as one database needs it done. Each job is a service, with a class in each database's
 * folder.
 */
public interface DatabasePart {
  Dialect dialect();

  /** How this dialect does the job. */
  static <T extends DatabasePart> T of(Class<T> job, Dialect dialect) {
    for (T part : all(job)) {
      if (part.dialect().equals(dialect)) {
        return part;
      }
    }
    return of(job, Dialect.standard());
  }

  /** How each database does the job. */
  static <T extends DatabasePart> List<T> all(Class<T> job) {
    List<T> parts = new ArrayList<>();
    LoadedParts.BY_JOB.get(job).forEach(part -> parts.add(job.cast(part)));
    return parts;
  }
}
