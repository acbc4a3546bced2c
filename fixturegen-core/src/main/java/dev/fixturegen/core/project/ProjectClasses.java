package dev.fixturegen.core.project;

import dev.fixturegen.core.diagnostic.BuildException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes that someone wrote by hand: in the project's sources, or on its test classpath. */
public final class ProjectClasses {
  private final List<Path> sourceRoots;
  private final List<Path> classpath;
  private @Nullable SourceClasses sources;
  private @Nullable CompiledClasses compiled;

  /**
   * Nothing is read until a class is asked for.
   *
   * @param sourceRoots without the folders that we generate into
   * @param classpath without the project's own test classes, which may be stale
   */
  public ProjectClasses(List<Path> sourceRoots, List<Path> classpath) {
    this.sourceRoots = sourceRoots;
    this.classpath = classpath;
  }

  /** Whether there is a class of this full name. A nested class counts by its outer class. */
  public synchronized boolean contains(String name) {
    try {
      if (sources == null || compiled == null) {
        sources = new SourceClasses(sourceRoots);
        compiled = new CompiledClasses(classpath);
      }
    } catch (IOException e) {
      throw new BuildException("Cannot look for hand-written fixtures: " + e, e);
    }
    int nested = name.indexOf('$');
    return compiled.contains(name)
        || sources.find(nested > 0 ? name.substring(0, nested) : name).isPresent();
  }
}
