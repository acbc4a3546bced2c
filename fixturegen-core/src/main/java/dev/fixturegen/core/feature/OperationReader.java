package dev.fixturegen.core.feature;

import dev.fixturegen.rest.internal.expression.ValueParser;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Clause.Kind;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rows.internal.name.Names;
import io.cucumber.messages.types.Location;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an outline's steps with one example row. */
final class OperationReader {
  private static final List<String> VERBS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

  private final FeatureFile file;
  private final Background background;
  private final ExampleRow row;

  /**
   * A step of the outline.
   *
   * @param docString empty where it has none
   */
  record Line(StepForm.Match match, String docString, Location location) {}

  private record Heading(
      String name, String actor, String verb, String uri, @Nullable String body) {}

  OperationReader(FeatureFile file, Background background, ExampleRow row) {
    this.file = file;
    this.background = background;
    this.row = row;
  }

  /** The operation, unless its call cannot be read. A step whose cell is blank is left out. */
  Optional<Operation> read(Line call, List<Line> lines) {
    Optional<Heading> heading = file.attempt(call.location, () -> heading(call));
    if (heading.isEmpty()) {
      return Optional.empty();
    }
    List<Line> others =
        lines.stream().filter(line -> !line.equals(call) && !isBlank(line)).toList();
    int status = 0;
    // Names first, since a guard or a check may stand above the step that gives one.
    Map<Line, Clause> steps = new HashMap<>();
    for (Line line :
        others.stream()
            .sorted(Comparator.comparing(line -> line.match.form() != StepForm.SHOULD))
            .toList()) {
      if (line.match.form() == StepForm.STATUS) {
        status = file.attempt(line.location, () -> status(line.match.get(0))).orElse(0);
      } else {
        file.attempt(line.location, () -> step(line.match))
            .ifPresent(step -> steps.put(line, step));
      }
    }
    Heading h = heading.get();
    List<Clause> inOrder =
        others.stream().flatMap(line -> Stream.ofNullable(steps.get(line))).toList();
    return Optional.of(
        new Operation(h.name, h.actor, h.verb, h.uri, row.arguments(), h.body, status, inOrder));
  }

  private Heading heading(Line line) {
    StepForm.Match call = line.match;
    String verb = row.word(call.get(2)).toUpperCase(Locale.ROOT);
    if (!VERBS.contains(verb)) {
      throw new FeatureException(
          "'" + verb + "' is not an HTTP verb." + Names.suggestion(verb, VERBS));
    }
    String uri = new UriTemplate(row, background.datasets()).of(call.get(3));
    String body = call.get(4).isEmpty() ? line.docString : call.get(4);
    return new Heading(row.word(call.get(1)), row.word(call.get(0)), verb, uri, body(body));
  }

  private @Nullable String body(String argument) {
    Optional<String> column = ExampleRow.placeholder(argument).filter(row::has);
    if (argument.isEmpty() || column.filter(name -> row.cell(name).isEmpty()).isPresent()) {
      return null;
    }
    column.ifPresentOrElse(row::declare, () -> row.declare("body", argument));
    return column.orElse("body");
  }

  private Clause step(StepForm.Match match) {
    String value = match.get(match.arguments().size() - 1);
    return switch (match.form()) {
      case CONTAIN -> new Clause(Kind.CONTAIN, background.known(match.get(0)), row.value(value));
      case NOT_CONTAIN ->
          new Clause(Kind.NOT_CONTAIN, background.known(match.get(0)), row.value(value));
      case LOCATION -> new Clause(Kind.LOCATION, "", row.value(value));
      case LINK -> link(row.word(match.get(0)), row.value(value));
      case FIELD -> new Clause(Kind.FIELD, row.word(match.get(0)), row.value(value));
      case GUARD -> new Clause(Kind.GUARD, row.word(match.get(0)), row.value(value));
      default -> should(match.get(0), row.value(value));
    };
  }

  private static Clause link(String relation, String target) {
    return ValueParser.unquoted(target).equalsIgnoreCase("absent")
        ? new Clause(Kind.NO_LINK, relation, "")
        : new Clause(Kind.LINK, relation, target);
  }

  /** A name that has no value yet gets this one. One that has is checked against it. */
  private Clause should(String subject, String expression) {
    Optional<String> name =
        ExampleRow.placeholder(subject)
            .filter(n -> row.cell(n).isEmpty() && !row.isVariable(n) && !n.contains("."));
    name.ifPresent(row::declare);
    return name.map(n -> new Clause(Kind.LET, n, expression))
        .orElseGet(() -> new Clause(Kind.EQUALS, row.value(subject), expression));
  }

  private int status(String argument) {
    String text = row.word(argument);
    if (!text.matches("[2-5]\\d\\d")) {
      throw new FeatureException("'" + text + "' is not a status code, such as 200.");
    }
    return Integer.parseInt(text);
  }

  private boolean isBlank(Line line) {
    List<String> arguments = line.match.arguments();
    return line.match.form() != StepForm.SHOULD
        && ValueParser.PLACEHOLDER
            .matcher(arguments.get(arguments.size() - 1))
            .results()
            .map(name -> name.group(1))
            .anyMatch(name -> row.has(name) && row.cell(name).isEmpty() && !row.isVariable(name));
  }
}
