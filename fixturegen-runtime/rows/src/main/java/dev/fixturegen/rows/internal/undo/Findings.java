package dev.fixturegen.rows.internal.undo;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What an undoing could not do. A failure fails the test. A warning is what others have done since.
 */
final class Findings {
  private static final System.Logger LOG = System.getLogger(Findings.class.getName());
  private static final int LISTED = 20;

  private final Set<String> failures = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<RowChange, String> doubts = new LinkedHashMap<>();

  /** Whether the journal has something that a later try, or a person, could still use. */
  private boolean unfinished;

  void fail(String sentence) {
    failures.add(sentence);
  }

  void failUnfinished(String sentence) {
    failures.add(sentence);
    unfinished = true;
  }

  /** A failure, unless cleanup happens to leave the change's row as it was before. */
  void doubt(RowChange change, String sentence) {
    doubts.put(change, sentence);
  }

  Map<RowChange, String> doubts() {
    return doubts;
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  void addAll(Findings other) {
    failures.addAll(other.failures);
    warnings.addAll(other.warnings);
    unfinished |= other.unfinished;
  }

  boolean isUnfinished() {
    return unfinished;
  }

  /** Logs the warnings, and gives the failures as one text. */
  Optional<String> report() {
    if (!warnings.isEmpty()) {
      LOG.log(System.Logger.Level.WARNING, listed(warnings));
    }
    return failures.isEmpty() ? Optional.empty() : Optional.of(listed(failures));
  }

  static String listed(Collection<String> sentences) {
    String first =
        sentences.stream()
            .limit(LISTED)
            .map(sentence -> sentence.endsWith(".") ? sentence : sentence + ".")
            .collect(joining(" "));
    return sentences.size() > LISTED
        ? first + " And " + (sentences.size() - LISTED) + " more."
        : first;
  }
}
