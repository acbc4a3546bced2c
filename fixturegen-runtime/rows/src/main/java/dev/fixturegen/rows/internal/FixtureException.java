package dev.fixturegen.rows.internal;

import static java.util.Objects.requireNonNull;

/** A failure that a tester can act on. Its message says what is wrong, where, and what to do. */
public class FixtureException extends RuntimeException {

  public FixtureException(String message) {
    super(message);
  }

  public FixtureException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
