package dev.fixturegen.web.internal.story;

/** A sentence whose subject is set off: <i>Presses</i> <b>Approve</b> <i>near Laptop</i>. */
public record Phrase(String lead, String subject, String rest) {
  public Phrase(String lead, String subject) {
    this(lead, subject, "");
  }

  @Override
  public String toString() {
    return String.join(" ", lead, subject, rest).strip();
  }
}
