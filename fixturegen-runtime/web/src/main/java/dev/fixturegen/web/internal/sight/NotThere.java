package dev.fixturegen.web.internal.sight;

import dev.fixturegen.rows.internal.FixtureException;
import java.util.Collection;
import java.util.List;

/** What a step looked for is not there, or not yet. */
public final class NotThere extends FixtureException {
  private static final int MAX_LISTED = 30;

  public NotThere(String message) {
    super(message);
  }

  /** A miss that lists what was there instead. */
  public NotThere(String message, Collection<String> offered) {
    this(message + " On offer: " + listed(offered) + ".");
  }

  private static String listed(Collection<String> offered) {
    List<String> names = offered.stream().filter(name -> !name.isEmpty()).distinct().toList();
    String first = String.join(", ", names.subList(0, Math.min(names.size(), MAX_LISTED)));
    return names.isEmpty()
        ? "nothing"
        : first
            + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
  }
}
