package dev.fixturegen.db.internal.suite;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Secrets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The innermost causes of a page's exceptions. A cell shows only the start of the outermost. */
final class RootCauses {
  private static final int MAX_LISTED = 5;
  private static final int MAX_LENGTH = 1000;
  private static final String CAUSED_BY = "\nCaused by: ";
  private static final Pattern FRAME = Pattern.compile("\\R\\s+at (\\S+\\([^)]*\\))");

  private final Map<String, String> places = new LinkedHashMap<>();

  /**
   * Notes the end of a stack trace as Slim sends it. fixturegen's own failures explain themselves.
   */
  void add(String trace) {
    int last = trace.lastIndexOf(CAUSED_BY);
    if (last < 0
        || trace.contains(FixtureException.class.getName())
        || places.size() == MAX_LISTED) {
      return;
    }
    String root = trace.substring(last + CAUSED_BY.length());
    Matcher frame = FRAME.matcher(root);
    boolean hasFrame = frame.find();
    String cause =
        (hasFrame ? root.substring(0, frame.start()) : root).strip().replaceAll("\\s+", " ");
    if (!cause.startsWith("fitnesse.")) {
      places.putIfAbsent(
          Secrets.removeFrom(cause.substring(0, Math.min(cause.length(), MAX_LENGTH))),
          hasFrame ? " at " + frame.group(1) : "");
    }
  }

  /** A line for each cause that these lines do not name. */
  List<String> missingFrom(List<String> lines) {
    return places.entrySet().stream()
        .filter(cause -> lines.stream().noneMatch(line -> line.contains(cause.getKey())))
        .map(cause -> "Caused by: " + cause.getKey() + cause.getValue())
        .toList();
  }

  void clear() {
    places.clear();
  }
}
