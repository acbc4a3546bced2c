package dev.fixturegen.core.doctor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * What the doctor has found. Every line names parts of the schema only, so the report can be passed
 * on.
 */
public final class Checkup {
  private final Consumer<String> log;
  private final List<String> lines = new ArrayList<>();
  private int failures;

  Checkup(Consumer<String> log) {
    this.log = log;
  }

  public int failures() {
    return failures;
  }

  void note(String fact) {
    lines.add(fact);
    log.accept(fact);
  }

  void warn(String finding) {
    note("Warning: " + finding);
  }

  void fail(String findingAndRemedy) {
    failures++;
    note("FAILED: " + findingAndRemedy);
  }

  void write(Path file) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.write(file, lines);
  }
}
