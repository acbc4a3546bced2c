package dev.fixturegen.rows.internal;

import java.nio.file.Path;

/** Where the paths in pages and generated code start from. */
public final class ProjectFolder {
  private ProjectFolder() {}

  /** The module's folder as Surefire gives it, or else the working directory. */
  public static Path get() {
    return Path.of(System.getProperty("basedir", "")).toAbsolutePath();
  }
}
