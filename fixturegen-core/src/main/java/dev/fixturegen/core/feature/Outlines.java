package dev.fixturegen.core.feature;

import dev.fixturegen.core.feature.OperationReader.Line;
import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Operation;
import io.cucumber.messages.types.DocString;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a scenario that calls an operation. One with no examples counts as having one row. */
final class Outlines {
  private static final Set<StepForm> FORMS = EnumSet.range(StepForm.CALL, StepForm.GUARD);

  private record Row(Map<String, TableCell> cells, Location location) {}

  private Outlines() {}

  /** An example for each row, or none after a mistake. */
  static List<Example> read(Scenario scenario, FeatureFile file, Background background) {
    List<Line> lines = new ArrayList<>();
    scenario
        .getSteps()
        .forEach(
            step ->
                file.attempt(step.getLocation(), () -> StepForm.of(step.getText(), FORMS))
                    .ifPresent(
                        match ->
                            lines.add(
                                new Line(
                                    match,
                                    step.getDocString().map(DocString::getContent).orElse(""),
                                    step.getLocation()))));
    List<Line> calls = lines.stream().filter(line -> line.match().form() == StepForm.CALL).toList();
    if (calls.size() != 1) {
      if (calls.size() > 1 || lines.size() == scenario.getSteps().size()) {
        file.error(
            scenario.getLocation(),
            "An operation needs exactly one step '<actor> calls <name> using <verb> on <uri>'. Chain several in a Scenario.");
      }
      return List.of();
    }
    List<Example> examples = new ArrayList<>();
    List<Row> rows = rows(scenario);
    for (Row row : rows) {
      new OperationReader(file, background, new ExampleRow(file, background, row.cells))
          .read(calls.get(0), lines)
          .ifPresent(
              operation ->
                  examples.add(
                      new Example(
                          scenario.getName(),
                          examples.size() + 1,
                          operation,
                          file.at(row.location))));
    }
    boolean hasSuccess = examples.stream().anyMatch(example -> !example.operation().refuses());
    return examples.size() < rows.size()
        ? List.of()
        : examples.stream().map(example -> trimmed(example, hasSuccess)).toList();
  }

  private static List<Row> rows(Scenario scenario) {
    List<Row> rows = new ArrayList<>();
    for (Examples table : scenario.getExamples()) {
      List<TableCell> header = table.getTableHeader().map(TableRow::getCells).orElse(List.of());
      for (TableRow row : table.getTableBody()) {
        Map<String, TableCell> cells = new LinkedHashMap<>();
        IntStream.range(0, header.size())
            .forEach(i -> cells.put(header.get(i).getValue(), row.getCells().get(i)));
        if (cells.values().stream().anyMatch(cell -> !cell.getValue().isEmpty())) {
          rows.add(new Row(cells, row.getLocation()));
        }
      }
    }
    return rows.isEmpty() ? List.of(new Row(Map.of(), scenario.getLocation())) : rows;
  }

  /** A refusal saves nothing, and steps that it shares with successes describe those. */
  private static Example trimmed(Example example, boolean sharesSteps) {
    Operation o = example.operation();
    if (!o.refuses()) {
      return example;
    }
    Set<Clause.Kind> kept =
        sharesSteps || o.status() == 404
            ? EnumSet.of(Clause.Kind.GUARD)
            : EnumSet.complementOf(
                EnumSet.of(Clause.Kind.CONTAIN, Clause.Kind.LOCATION, Clause.Kind.LINK));
    List<Clause> steps = o.steps().stream().filter(step -> kept.contains(step.kind())).toList();
    return new Example(
        example.outline(),
        example.number(),
        new Operation(
            o.name(), o.actor(), o.verb(), o.uri(), o.arguments(), o.body(), o.status(), steps),
        example.position());
  }
}
