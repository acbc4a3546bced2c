package dev.fixturegen.rest.internal.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.spi.RealService;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.Scope;
import dev.fixturegen.rows.internal.scope.Sessions;
import dev.fixturegen.rows.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads a Background with fixturegen-rows: each collection into the table of its name. All that the
 * tables gain during the test is removed afterwards.
 */
final class DatabaseBackground implements RealService {

  /** One, if the build found a schema. */
  static Optional<RealService> ifAvailable() {
    return BuildOutput.read(BuildOutput.SCHEMA).isEmpty()
        ? Optional.empty()
        : Optional.of(new DatabaseBackground());
  }

  @Override
  public void load(Map<String, List<Map<String, Object>>> background) {
    Scope test = Sessions.current().beginPage("Background");
    background.forEach(
        (collection, items) -> {
          Table table = table(test.environment().schema(), collection);
          test.watch(table);
          items.forEach(item -> test.run((database, rows) -> rows.insert(table, row(table, item))));
        });
  }

  @Override
  public void cleanUp() {
    Sessions.current().close();
  }

  private static Table table(Schema schema, String collection) {
    Catalog<Table> tables = Catalog.tablesOf(schema);
    List<Table> found = tables.find(collection);
    if (found.size() != 1) {
      throw new FixtureException(
          found.isEmpty()
              ? "The schema has no table for $%s.%s"
                  .formatted(collection, tables.suggestion(collection))
              : tables.ambiguity(collection, found));
    }
    return found.get(0);
  }

  /** An embedded item, such as a booking's {@code machine}, gives its key to {@code machine_id}. */
  private static Map<String, @Nullable Object> row(Table table, Map<String, Object> item) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    Json.convert(item, JsonNode.class)
        .forEachEntry(
            (field, value) -> {
              boolean isReference =
                  Columns.find(table, field).isEmpty()
                      && !Columns.find(table, field + "Id").isEmpty();
              Column column =
                  Columns.oneOrKey(
                      table,
                      isReference ? field + "Id" : Json.isKey(field) ? Names.key(field) : field);
              JsonNode cell = isReference && value.isObject() ? Json.key(value) : value;
              row.put(
                  column.name(),
                  cell.isNull() ? null : Values.parse(column.type(), Json.text(cell)));
            });
    return row;
  }
}
