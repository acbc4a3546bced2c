package dev.fixturegen.core.spec;

import dev.fixturegen.core.diagnostic.Outcome;
import java.nio.file.Path;
import java.util.List;

/** Turns all files of one kind, such as workbooks, into generated files. */
@FunctionalInterface
public interface SpecGenerator {
  /**
   * Called only when a file, the schema, a class or the configuration changed. The build writes the
   * result, and deletes what an earlier call made and this one does not.
   *
   * @param files sorted, and never empty
   */
  Outcome<List<GeneratedFile>> generate(List<Path> files, SpecContext context);
}
