package dev.fixturegen.core.feature;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.expression.Lookups;
import dev.fixturegen.rest.internal.expression.ValueParser;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.FieldType;
import dev.fixturegen.rows.internal.name.Names;
import io.cucumber.messages.types.DataTable;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The collections declared so far. A cell's expression can reach those above it. */
final class Background implements Lookups {
  private final FeatureFile file;
  private final Map<String, List<ObjectNode>> items = new LinkedHashMap<>();
  private final Map<String, Dataset> datasets = new LinkedHashMap<>();

  Background(FeatureFile file) {
    this.file = file;
  }

  List<Dataset> datasets() {
    return List.copyOf(datasets.values());
  }

  void read(Step step) {
    file.attempt(step.getLocation(), () -> declare(step))
        .ifPresent(dataset -> datasets.put(dataset.name(), dataset));
  }

  /** The collection's name, or a failure that offers the nearest. */
  String known(String name) {
    if (!items.containsKey(name)) {
      throw new FeatureException(
          "The Background has no collection $%s.%s"
              .formatted(
                  name,
                  Names.suggestion(name, items.keySet().stream().map(n -> "$" + n).toList())));
    }
    return name;
  }

  @Override
  public JsonNode variable(String name) {
    throw new FeatureException("'" + name + "' means nothing in a Background. Write its value.");
  }

  @Override
  public JsonNode findOne(String collection, JsonNode key) {
    return find(collection, key).orElseThrow(() -> new NoSuchItem(collection, Json.text(key)));
  }

  @Override
  public int count(String collection) {
    return rows(collection).size();
  }

  private Optional<ObjectNode> find(String collection, JsonNode key) {
    return rows(collection).stream()
        .filter(row -> Difference.isNone(key, Json.key(row)))
        .findFirst();
  }

  private List<ObjectNode> rows(String collection) {
    return requireNonNull(items.get(known(collection)));
  }

  private Dataset declare(Step step) {
    String name = StepForm.of(step.getText(), EnumSet.of(StepForm.COLLECTION)).get(0);
    if (items.putIfAbsent(name, new ArrayList<>()) != null) {
      throw new FeatureException("$" + name + " is declared twice. Join its tables.");
    }
    List<TableRow> table = step.getDataTable().map(DataTable::getRows).orElse(List.of());
    List<String> header =
        table.isEmpty()
            ? List.of("_id")
            : table.get(0).getCells().stream().map(TableCell::getValue).toList();
    String key = header.contains("_id") ? "_id" : "id";
    if (!header.contains(key) || Set.copyOf(header).size() < header.size()) {
      throw new FeatureException(
          "The table of $" + name + " needs a column _id or id, and each heading once.");
    }
    table.stream().skip(1).forEach(row -> add(name, header, row));

    Map<String, FieldType> fields = new LinkedHashMap<>();
    header.forEach(
        field ->
            fields.put(
                field,
                FieldType.of(
                    rows(name).stream()
                        .flatMap(row -> Stream.ofNullable(row.get(field)))
                        .toList())));
    Dataset untyped = new Dataset(name, key, fields, List.of());
    rows(name).replaceAll(row -> untyped.item(Json.key(row), row));
    return new Dataset(name, key, fields, List.copyOf(rows(name)));
  }

  private void add(String collection, List<String> header, TableRow row) {
    ObjectNode item = Json.object();
    for (int i = 0; i < header.size(); i++) {
      String field = header.get(i);
      TableCell cell = row.getCells().get(i);
      if (!cell.getValue().isEmpty()) {
        file.attempt(cell.getLocation(), () -> value(cell.getValue()))
            .ifPresent(value -> item.set(field, value));
      }
    }
    if (Json.key(item).isValueNode() && find(collection, Json.key(item)).isEmpty()) {
      rows(collection).add(item);
    } else if (!item.isEmpty()) {
      file.error(row.getLocation(), "Each row of $" + collection + " needs a key of its own.");
    }
  }

  /** A cell with no expression has no placeholders either, so {@code <b>} stays text. */
  private JsonNode value(String cell) {
    if (cell.matches("(?s).*#\\s?\\{.*")) {
      return ValueParser.parse(cell).evaluate(this);
    }
    return cell.matches("(?s)\\{.*|\\[.*]")
        ? Json.parse(cell)
        : Json.scalar(ValueParser.unquoted(cell));
  }
}
