package dev.fixturegen.web.internal.story;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened.
 *
 * @param number the step's number, or 0 for what is no step
 * @param persona whose column it belongs in; empty for the narrator
 * @param groups those around it, outermost first
 * @param message why it failed or warns
 * @param reference the id of a variation's use case, or of a mail; otherwise empty
 */
public record Entry(
    int number,
    EntryKind kind,
    Phrase phrase,
    String persona,
    ZonedDateTime time,
    List<Group> groups,
    Verdict verdict,
    String message,
    @Nullable Screen screen,
    String reference,
    Duration took) {

  public boolean isStep() {
    return number > 0;
  }
}
