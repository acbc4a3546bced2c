package dev.fixturegen.web.internal.driver;

import java.util.List;
import java.util.Optional;

/** What a browser knows of a page's scripts that the page itself cannot see. */
public interface ScriptMonitor {

  /**
   * A script that did not run to its end.
   *
   * @param isBrowsersFault false where it would have failed in any browser
   */
  record Failure(String reason, boolean isBrowsersFault) {}

  /** The addresses of scripts that are on their way, as a lazily loaded screen is. */
  default List<String> loading() {
    return List.of();
  }

  /** The most telling failure on the current page, for a browser that cannot run all scripts. */
  default Optional<Failure> failure() {
    return Optional.empty();
  }
}
