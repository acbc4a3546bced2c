package dev.fixturegen.web.internal.report;

import dev.fixturegen.web.internal.story.Verdict;

/** A verdict as the reader sees it: always a label as well as a colour. */
record Badge(String style, String label) {
  static final Badge NOT_RUN = new Badge("absent", "Not run");

  static Badge of(Verdict verdict) {
    return switch (verdict) {
      case PASSED -> new Badge("passed", "Passed");
      case WARNING -> new Badge("warning", "Warning");
      case FAILED -> new Badge("failed", "Failed");
    };
  }
}
