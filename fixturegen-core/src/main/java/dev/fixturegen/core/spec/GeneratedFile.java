package dev.fixturegen.core.spec;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.emit.SourceFile;
import java.util.regex.Pattern;

/**
 * A file for the build to write, in UTF-8.
 *
 * @param path from its place, with forward slashes
 */
public record GeneratedFile(Place place, String path, String text) {
  private static final Pattern UNSAFE =
      Pattern.compile("(?s)/.*|.*[\\\\:\\p{Cntrl}].*|(.*/)?\\.{0,2}(/.*)?");

  /** Where generated files go. */
  public enum Place {
    /** The output directory, whose Java files are compiled with the tests. */
    SOURCE,
    /** {@code META-INF/fixturegen} on the test classpath. */
    RESOURCE,
    /** {@code target/fixturegen}. */
    OTHER
  }

  public GeneratedFile {
    if (UNSAFE.matcher(path).matches()) {
      throw new BuildException("A generated file cannot be named '" + path + "'.");
    }
  }

  public static GeneratedFile source(SourceFile source) {
    return source(source.className(), source.text());
  }

  public static GeneratedFile source(String className, String text) {
    return new GeneratedFile(Place.SOURCE, className.replace('.', '/') + ".java", text);
  }

  public static GeneratedFile resource(String path, String text) {
    return new GeneratedFile(Place.RESOURCE, path, text);
  }

  public static GeneratedFile other(String path, String text) {
    return new GeneratedFile(Place.OTHER, path, text);
  }
}
