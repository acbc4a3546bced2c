package dev.fixturegen.core.build;

import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.rows.internal.BuildOutput;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where one execution writes.
 *
 * @param build the project's {@code target}
 * @param sources the output directory
 * @param testClasses where its sources are compiled to, and its resources copied to
 */
public record Folders(Path build, Path sources, Path testClasses) {
  private static final String JAVA = ".java";

  public Folders {
    build = build.normalize();
    sources = sources.normalize();
  }

  /** The folder for all that is neither source nor resource. */
  public Path own() {
    return build.resolve("fixturegen");
  }

  /** Where each execution notes what it read and wrote. */
  public Path bookkeeping() {
    return own().resolve("build");
  }

  Path of(GeneratedFile file) {
    return switch (file.place()) {
      case SOURCE -> sources.resolve(file.path());
      case RESOURCE -> sources.resolve(BuildOutput.FOLDER).resolve(file.path());
      case OTHER -> own().resolve(file.path());
    };
  }

  /** The file's path on the test classpath, with forward slashes, or blank if it is not on it. */
  String entryOf(Path file) {
    String name = file.toString();
    String root = sources + File.separator;
    return name.startsWith(root)
        ? name.substring(root.length()).replace(File.separatorChar, '/')
        : "";
  }

  /** The sorted names of the classes that these files declare. */
  List<String> classesAmong(List<Path> files) {
    List<String> names = new ArrayList<>();
    for (Path file : files) {
      String entry = entryOf(file);
      if (entry.endsWith(JAVA)) {
        names.add(entry.substring(0, entry.length() - JAVA.length()).replace('/', '.'));
      }
    }
    Collections.sort(names);
    return names;
  }
}
