package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;

/** Ends the reading of one page. The rest of the wiki is still read. */
final class Unreadable extends RuntimeException {
  private final Position position;
  private final String reason;

  /** The reason continues the sentence "This page gets no fixtures, because". */
  Unreadable(Position position, String reason) {
    super(reason, null, false, false);
    this.position = position;
    this.reason = reason;
  }

  /** A warning, since nobody can tell whether the page has any of our tables. */
  Diagnostic asWarning() {
    return Diagnostic.warning(position, "This page gets no fixtures, because " + reason);
  }

  Diagnostic asError() {
    return Diagnostic.error(position, "This file cannot be read, because " + reason);
  }
}
