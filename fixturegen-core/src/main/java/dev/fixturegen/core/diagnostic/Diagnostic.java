package dev.fixturegen.core.diagnostic;

/**
 * One thing to tell the user.
 *
 * @param message what is wrong, then what to do
 */
public record Diagnostic(Severity severity, Position position, String message) {

  /** An error fails the build. A warning does so only on request, and a note never. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Diagnostic error(Position position, String message) {
    return new Diagnostic(Severity.ERROR, position, message);
  }

  public static Diagnostic warning(Position position, String message) {
    return new Diagnostic(Severity.WARNING, position, message);
  }

  public static Diagnostic note(Position position, String message) {
    return new Diagnostic(Severity.NOTE, position, message);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public String toString() {
    return position + " " + message;
  }
}
