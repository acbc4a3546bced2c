package dev.fixturegen.core.project;

import dev.fixturegen.core.diagnostic.BuildException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that someone wrote by hand: in the project's sources, or on its test classpath. */
public final class ProjectClasses {
  private final List<Path> sourceRoots;
  private final List<Path> classpath;
  private @Nullable Found found;

  private record Found(SourceClasses sources, CompiledClasses compiled) {}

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
  public boolean contains(String name) {
    int nested = name.indexOf('$');
    return found().compiled.contains(name)
        || found().sources.find(nested > 0 ? name.substring(0, nested) : name).isPresent();
  }

  /** The top-level classes of a package, sorted. */
  public List<String> simpleNamesIn(String packageName) {
    return Stream.concat(
            found().sources.simpleNamesIn(packageName), found().compiled.simpleNamesIn(packageName))
        .distinct()
        .sorted()
        .toList();
  }

  /** The methods of the class with this full name. */
  public Methods methodsOf(String name) {
    try {
      return new MethodReader(found().sources, found().compiled, classpath).read(name);
    } catch (IOException e) {
      throw new BuildException("Cannot read " + name + ": " + e, e);
    }
  }

  private synchronized Found found() {
    try {
      if (found == null) {
        found = new Found(new SourceClasses(sourceRoots), new CompiledClasses(classpath));
      }
      return found;
    } catch (IOException e) {
      throw new BuildException("Cannot look for hand-written fixtures: " + e, e);
    }
  }
}
