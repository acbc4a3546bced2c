package dev.fixturegen.rest.internal.json;

import static java.util.Objects.requireNonNull;

/** Something that a feature asks for cannot be done. The message says what and why. */
public class FeatureException extends RuntimeException {
  public FeatureException(String message) {
    super(message);
  }

  public FeatureException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
