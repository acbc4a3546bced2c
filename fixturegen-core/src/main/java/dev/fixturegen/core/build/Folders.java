package dev.fixturegen.core.build;

import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.db.internal.BuildOutput;
import java.nio.file.Path;

/**
 * Where one execution writes.
 *
 * @param build the project's {@code target}
 * @param sources the output directory
 * @param testClasses where its sources are compiled to, and its resources copied to
 */
public record Folders(Path build, Path sources, Path testClasses) {
  /** The folder for all that is neither source nor resource. */
  public Path own() {
    return build.resolve("fixturegen");
  }

  Path of(GeneratedFile file) {
    return switch (file.place()) {
      case SOURCE -> sources.resolve(file.path());
      case RESOURCE -> sources.resolve(BuildOutput.FOLDER).resolve(file.path());
      case OTHER -> own().resolve(file.path());
    };
  }
}
