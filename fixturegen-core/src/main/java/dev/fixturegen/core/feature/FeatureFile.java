package dev.fixturegen.core.feature;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rows.internal.TextFiles;
import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Source;
import io.cucumber.messages.types.SourceMediaType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One feature file being read, and the mistakes found in it so far. */
final class FeatureFile {
  private static final int MAX_BYTES = 1 << 20;

  private final Path file;
  private final List<Diagnostic> diagnostics;

  FeatureFile(Path file, List<Diagnostic> diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
  }

  /** Cucumber's reading of the file, unless it is not ours or not Gherkin. */
  Optional<GherkinDocument> parse() {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      String text = TextFiles.decode(bytes).replaceAll("\r\n?", "\n").replace('\u00A0', ' ');
      if (!StepForm.isUsedIn(text)) {
        return Optional.empty();
      } else if (in.read() >= 0) {
        diagnostics.add(
            Diagnostic.error(
                Position.startOf(file), "The feature is larger than the limit of 1 MB. Split it."));
        return Optional.empty();
      }
      List<Envelope> envelopes =
          GherkinParser.builder()
              .includeSource(false)
              .includePickles(false)
              .build()
              .parse(
                  Envelope.of(new Source("", text, SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN)))
              .toList();
      envelopes.forEach(envelope -> envelope.getParseError().ifPresent(this::report));
      return envelopes.stream()
          .flatMap(envelope -> envelope.getGherkinDocument().stream())
          .findFirst();
    } catch (IOException e) {
      throw new BuildException("Cannot read " + file + ": " + e, e);
    }
  }

  Position at(Location location) {
    return new Position(file, location.getLine(), location.getColumn().orElse(1));
  }

  void error(Location location, String message) {
    diagnostics.add(Diagnostic.error(at(location), message));
  }

  /** The step's result, or nothing after its failure has been reported. */
  <T> Optional<T> attempt(Location location, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (FeatureException e) {
      error(location, e.getMessage());
      return Optional.empty();
    }
  }

  private void report(ParseError error) {
    error(
        error.getSource().getLocation().orElseGet(() -> new Location(1, 1)),
        "This is not Gherkin: " + error.getMessage().replaceFirst("^\\(\\d+:\\d+\\): ", "") + ".");
  }
}
