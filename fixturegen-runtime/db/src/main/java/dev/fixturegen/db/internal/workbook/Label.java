package dev.fixturegen.db.internal.workbook;

/**
 * A name such as Box 1, which stands for a value that belongs to one test.
 *
 * @param home the column whose value it is, and which other columns refer to
 * @param value what the build chose for it
 */
public record Label(
    String id, String name, String text, OriginColumn home, Source source, String value) {
  /** Who chooses the value when the test runs. */
  public enum Source {
    /** The build, unless a stored row already has its choice. */
    BUILD,
    /** The identity or sequence of a precondition's row. A preloaded row has the build's choice. */
    DATABASE,
    /** An action, since the label first appears among the expected results. */
    PROCESSING
  }

  @Override
  public String toString() {
    return name + " " + text;
  }
}
