package dev.fixturegen.core.feature;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.feature.Specification.Chain;
import dev.fixturegen.rest.internal.expression.ValueParser;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.model.Feature;
import dev.fixturegen.rows.internal.name.Names;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one feature file: first its Background, then its operations, then the chains of those. */
final class FeatureReader {
  private final FeatureFile file;
  private final Background background;
  private final List<Scenario> scenarios = new ArrayList<>();
  private final Map<String, List<Example>> outlines = new LinkedHashMap<>();

  private FeatureReader(FeatureFile file) {
    this.file = file;
    this.background = new Background(file);
  }

  /** What the file says; nothing where it has a mistake or none of our steps. */
  static Outcome<Optional<Specification>> read(Path path) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    FeatureFile file = new FeatureFile(path, diagnostics);
    Optional<Specification> specification =
        file.parse()
            .flatMap(GherkinDocument::getFeature)
            .map(feature -> new FeatureReader(file).read(feature.getName(), feature.getChildren()));
    return new Outcome<>(specification.filter(read -> diagnostics.isEmpty()), diagnostics);
  }

  private Specification read(String name, List<FeatureChild> children) {
    for (FeatureChild child : children) {
      child.getBackground().ifPresent(part -> part.getSteps().forEach(background::read));
      child.getScenario().ifPresent(scenarios::add);
      child.getRule().stream()
          .flatMap(rule -> rule.getChildren().stream())
          .forEach(
              inRule -> {
                inRule.getBackground().ifPresent(part -> part.getSteps().forEach(background::read));
                inRule.getScenario().ifPresent(scenarios::add);
              });
    }
    scenarios.stream().filter(scenario -> !isChain(scenario)).forEach(this::addOutline);
    List<Chain> chains =
        scenarios.stream().filter(FeatureReader::isChain).map(this::chain).toList();
    List<Example> examples = outlines.values().stream().flatMap(List::stream).toList();
    return new Specification(
        new Feature(
            name, background.datasets(), examples.stream().map(Example::operation).toList()),
        examples,
        chains);
  }

  private static boolean isChain(Scenario scenario) {
    return scenario.getSteps().stream()
        .anyMatch(step -> step.getText().matches("(?i)scenario\\s+[\"'].*"));
  }

  private void addOutline(Scenario scenario) {
    if (outlines.putIfAbsent(scenario.getName(), Outlines.read(scenario, file, background))
        != null) {
      file.error(scenario.getLocation(), "Another operation has this name. Give each its own.");
    }
  }

  private Chain chain(Scenario scenario) {
    List<Example> calls = new ArrayList<>();
    for (Step step : scenario.getSteps()) {
      file.attempt(step.getLocation(), () -> call(step))
          .flatMap(call -> call)
          .ifPresent(calls::add);
    }
    return new Chain(scenario.getName(), calls, file.at(scenario.getLocation()));
  }

  /** Empty where the outline has a mistake of its own. */
  private Optional<Example> call(Step step) {
    StepForm.Match match = StepForm.of(step.getText(), EnumSet.of(StepForm.CHAIN));
    String name = ValueParser.unquoted(match.get(0));
    List<Example> examples = outlines.get(name);
    if (examples == null) {
      throw new FeatureException(
          "There is no operation \"%s\".%s"
              .formatted(
                  name,
                  Names.suggestion(
                      name, outlines.keySet().stream().map(n -> '"' + n + '"').toList())));
    }
    int number = match.get(1).isEmpty() ? 1 : Integer.parseInt(match.get(1));
    if (!examples.isEmpty() && (number < 1 || number > examples.size())) {
      throw new FeatureException(
          "\"%s\" has no example [%d]. The nearest is [%d]."
              .formatted(name, number, number < 1 ? 1 : examples.size()));
    }
    return examples.stream().filter(example -> example.number() == number).findFirst();
  }
}
