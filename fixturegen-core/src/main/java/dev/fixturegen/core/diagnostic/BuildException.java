package dev.fixturegen.core.diagnostic;

/** A failure with no place in a file, such as an unreachable database. It says what to do. */
public final class BuildException extends RuntimeException {

  public BuildException(String message) {
    super(message);
  }

  public BuildException(String message, Throwable cause) {
    super(message, cause);
  }
}
