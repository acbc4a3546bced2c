package dev.fixturegen.web.internal.story;

/** How a step or a use case went, from best to worst. */
public enum Verdict {
  PASSED,
  WARNING,
  FAILED
}
