package dev.fixturegen.db.internal.suite;

import fitnesse.FitNesseVersion;
import java.util.Optional;

/** The FitNesse that a project has, which may be older than the runtime needs. */
public final class OldFitNesse {
  private static final String OLDEST = "20220319";

  private OldFitNesse() {}

  /** What to tell a project that has this version, if it is too old. */
  public static Optional<String> complaint(String version) {
    return version.matches("\\d{8}.*") && version.compareTo(OLDEST) < 0
        ? Optional.of(
            "This project has FitNesse %s, and fixturegen needs %s or later. Raise the version of org.fitnesse:fitnesse."
                .formatted(version, OLDEST))
        : Optional.empty();
  }

  /** The error, in words where the version is its likely cause. */
  public static LinkageError explain(LinkageError error) {
    return complaint(new FitNesseVersion().toString().replaceFirst("^v", ""))
        .map(text -> new LinkageError(text, error))
        .orElse(error);
  }
}
