package dev.fixturegen.core.feature;

import dev.fixturegen.rest.internal.expression.ValueParser;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rows.internal.name.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns the ids in an example's URI into variables, so that the mock serves every other id too. */
final class UriTemplate {
  private static final Pattern NUMBER = Pattern.compile("\\d+L?");

  private final ExampleRow row;
  private final List<Dataset> datasets;

  UriTemplate(ExampleRow row, List<Dataset> datasets) {
    this.row = row;
    this.datasets = datasets;
  }

  /** The URI with {@code {variables}}, each of which the row then declares. */
  String of(String argument) {
    String written =
        ValueParser.unquoted(
            ExampleRow.placeholder(argument).filter(row::has).map(row::cell).orElse(argument));
    String[] pathAndQuery = written.replaceFirst("^https?://[^/]*", "").split("\\?", 2);
    List<String> segments = new ArrayList<>();
    for (String segment : pathAndQuery[0].split("/", -1)) {
      String before = segments.isEmpty() ? "" : segments.get(segments.size() - 1);
      segments.add(
          variable(before, segment)
              .map(name -> "{" + name + "}")
              .orElseGet(() -> row.word(segment)));
    }
    String uri =
        String.join("/", segments) + (pathAndQuery.length > 1 ? "?" + query(pathAndQuery[1]) : "");
    if (!uri.matches("/(?:[^\"<>\\\\^`{|}\\p{Cntrl}]|\\{[^{}/]+})*+")) {
      throw new FeatureException("'" + uri + "' is not a path such as /bookings/{id}.");
    }
    Route.variablesIn(uri).forEach(row::declare);
    return uri;
  }

  private static String query(String query) {
    return ValueParser.PLACEHOLDER.matcher(query).replaceAll("{$1}");
  }

  private Optional<String> variable(String before, String segment) {
    if (before.isEmpty() || before.startsWith("{")) {
      return Optional.empty();
    }
    Optional<String> column = ExampleRow.placeholder(segment).filter(row::has);
    if (column.isPresent()) {
      boolean isId =
          NUMBER.matcher(row.cell(column.get())).matches()
              || Names.key(column.get()).endsWith("id")
              || isKey(row.cell(column.get()));
      return column.filter(name -> isId);
    } else if (!NUMBER.matcher(segment).matches() && !segment.startsWith("#{") && !isKey(segment)) {
      return Optional.empty();
    }
    boolean idIsFree =
        !row.isVariable("id")
            && (!row.has("id")
                || Difference.isNone(Json.scalar(row.cell("id")), Json.scalar(segment)));
    String name = idIsFree ? "id" : before.replaceAll("\\W|s$", "") + "Id";
    row.declare(name, segment);
    return Optional.of(name);
  }

  private boolean isKey(String text) {
    return datasets.stream()
        .flatMap(dataset -> dataset.rows().stream())
        .anyMatch(item -> Json.key(item).asText().equals(text));
  }
}
