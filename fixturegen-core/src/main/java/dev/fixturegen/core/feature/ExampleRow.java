package dev.fixturegen.core.feature;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rest.internal.expression.ValueExpression;
import dev.fixturegen.rest.internal.expression.ValueExpression.Count;
import dev.fixturegen.rest.internal.expression.ValueExpression.FindOne;
import dev.fixturegen.rest.internal.expression.ValueExpression.Variable;
import dev.fixturegen.rest.internal.expression.ValueParser;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rows.internal.name.Names;
import io.cucumber.messages.types.TableCell;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * The cells of one example. A placeholder is replaced by its cell's text, unless it is a variable:
 * the body, an id in the path, or a name that a step gives. Those differ from request to request.
 */
final class ExampleRow {
  private static final int MAX_DEPTH = 5;
  private static final int MAX_LENGTH = 1 << 20;

  private final FeatureFile file;
  private final Background background;
  private final Map<String, TableCell> cells;
  private final Set<String> variables = new HashSet<>();
  private final Map<String, String> arguments = new LinkedHashMap<>();

  ExampleRow(FeatureFile file, Background background, Map<String, TableCell> cells) {
    this.file = file;
    this.background = background;
    this.cells = cells;
  }

  /** The example's values of its variables, each after those that it needs. */
  Map<String, String> arguments() {
    return arguments;
  }

  /** The name in an argument that is one placeholder and nothing else. */
  static Optional<String> placeholder(String argument) {
    Matcher name = ValueParser.PLACEHOLDER.matcher(ValueParser.unquoted(argument));
    return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
  }

  /** The column's text; empty where there is no such column. */
  String cell(String column) {
    TableCell cell = cells.get(column);
    return cell == null ? "" : cell.getValue();
  }

  boolean has(String column) {
    return cells.containsKey(column);
  }

  boolean isVariable(String name) {
    return variables.contains(name);
  }

  /** Makes the name a variable, with its cell as the example's value if it has one. */
  void declare(String name) {
    if (variables.add(name) && !cell(name).isEmpty()) {
      TableCell cell = requireNonNull(cells.get(name));
      file.attempt(cell.getLocation(), () -> value(cell.getValue()))
          .ifPresent(text -> arguments.put(name, text));
    }
  }

  void declare(String name, String example) {
    arguments.put(name, value(example));
    variables.add(name);
  }

  /** An argument that is fixed text, such as a verb. */
  String word(String argument) {
    String text = ValueParser.unquoted(filled(argument, 0));
    Matcher left = ValueParser.PLACEHOLDER.matcher(text);
    if (left.find()) {
      throw unknown(left.group(1));
    }
    return text;
  }

  /** An argument that is evaluated when the call is made, after all checks that can be made now. */
  String value(String argument) {
    String text = filled(argument, 0);
    text =
        text.startsWith("'") && ValueParser.unquoted(text).matches("(?s)[#$<{\\[/].*")
            ? ValueParser.unquoted(text)
            : text;
    ValueExpression expression = parse(text, argument);
    expression.all(FindOne.class).forEach(lookUp -> background.known(lookUp.collection()));
    expression.all(Count.class).forEach(count -> background.known(count.collection()));
    for (Variable variable : expression.all(Variable.class).toList()) {
      if (!has(variable.name()) && !isVariable(variable.name())) {
        throw unknown(variable.name());
      }
      declare(variable.name());
    }
    return text;
  }

  /** Where the mistake is in a cell, the message says which. */
  private ValueExpression parse(String text, String argument) {
    try {
      return ValueParser.parse(text);
    } catch (FeatureException e) {
      for (MatchResult name : ValueParser.PLACEHOLDER.matcher(argument).results().toList()) {
        TableCell cell = cells.get(name.group(1));
        if (cell != null
            && file.attempt(cell.getLocation(), () -> ValueParser.parse(filled(cell.getValue(), 1)))
                .isEmpty()) {
          return ValueParser.parse("null");
        }
      }
      throw e;
    }
  }

  private String filled(String text, int depth) {
    if (depth > MAX_DEPTH || text.length() > MAX_LENGTH) {
      throw new FeatureException(
          "Placeholders here lead to each other more than " + MAX_DEPTH + " times.");
    }
    StringBuilder result = new StringBuilder();
    Matcher placeholder = ValueParser.PLACEHOLDER.matcher(text);
    while (placeholder.find()) {
      String name = placeholder.group(1);
      boolean isText = has(name) && !isVariable(name);
      placeholder.appendReplacement(
          result,
          Matcher.quoteReplacement(isText ? filled(cell(name), depth + 1) : placeholder.group()));
      if (result.length() > MAX_LENGTH) {
        throw new FeatureException(
            "With its placeholders filled, this is larger than the limit of 1 MB.");
      }
    }
    return placeholder.appendTail(result).toString();
  }

  private FeatureException unknown(String name) {
    List<String> known =
        Stream.concat(cells.keySet().stream(), variables.stream().sorted())
            .map(n -> "<" + n + ">")
            .toList();
    return new FeatureException(
        "<%s> is not a column of the examples or a name that a step gives.%s"
            .formatted(name, Names.suggestion(name, known)));
  }
}
