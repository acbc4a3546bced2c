package dev.fixturegen.core.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * What a stage made, with all that it has to say. After an error the value is the part that could
 * still be made, so that later stages can report their mistakes in the same build.
 *
 * @param diagnostics in file order, each once, however many pages include its line
 */
public record Outcome<T>(T value, List<Diagnostic> diagnostics) {

  public Outcome {
    diagnostics =
        diagnostics.isEmpty()
            ? List.of()
            : diagnostics.stream()
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::position))
                .toList();
  }

  public static <T> Outcome<T> of(T value) {
    return new Outcome<>(value, List.of());
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** Hands the diagnostics to a caller that gathers those of several stages. */
  public T reportTo(Collection<Diagnostic> gathered) {
    gathered.addAll(diagnostics);
    return value;
  }
}
