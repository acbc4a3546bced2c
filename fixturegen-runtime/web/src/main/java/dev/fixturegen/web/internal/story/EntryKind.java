package dev.fixturegen.web.internal.story;

/** The sorts of thing that happen in a use case. */
public enum EntryKind {
  OPEN,
  FIND,
  ENTER,
  PRESS,
  VERIFY,
  LOGIN,
  ADVANCE,
  REMARK,
  CAPTURE,
  VARIATION,
  UNFINISHED,
  /** A step that checks a mail. */
  EMAIL,
  /** A mail's arrival, which is no step. */
  MAIL,
  /** What a persona saw last before the story moved on, which is no step. */
  LAST_SCREEN,
  /** A failure outside the steps. */
  PROBLEM
}
