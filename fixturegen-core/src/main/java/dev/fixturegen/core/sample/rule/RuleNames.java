package dev.fixturegen.core.sample.rule;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.List;

/** Finds the tables and parents that rules name, by any spelling. */
final class RuleNames {
  private final Schema schema;
  private final Catalog<Table> tables;

  RuleNames(Schema schema) {
    this.schema = schema;
    this.tables = Catalog.tablesOf(schema);
  }

  Table table(String written) {
    List<Table> found = tables.find(written);
    if (found.size() != 1) {
      throw new FixtureException(
          found.isEmpty()
              ? "The source has no table '" + written + "'." + tables.suggestion(written)
              : tables.ambiguity(written, found));
    }
    return found.get(0);
  }

  boolean means(String written, Table table) {
    return tables.find(written).stream().anyMatch(found -> found.name().equals(table.name()));
  }

  /** The foreign key that is named by its column, or else by its parent or its own name. */
  ForeignKey key(Table child, String written) {
    List<String> column = Columns.names(Columns.find(child, written));
    List<ForeignKey> found =
        child.foreignKeys().stream().filter(key -> key.columns().equals(column)).toList();
    if (found.isEmpty()) {
      found =
          child.foreignKeys().stream()
              .filter(
                  key ->
                      key.name().equalsIgnoreCase(written)
                          || (schema.table(key.parent()).isPresent()
                              && means(written, parent(key))))
              .toList();
    }
    if (found.isEmpty()) {
      List<String> parents = child.foreignKeys().stream().map(key -> key.parent().name()).toList();
      throw new FixtureException(
          "%s has no foreign key to '%s'.%s"
              .formatted(child.name().name(), written, Names.suggestion(written, parents)));
    } else if (found.size() > 1) {
      throw new FixtureException(
          "%s has several foreign keys to %s. Name one by its column, such as %s."
              .formatted(child.name().name(), written, found.get(0).columns().get(0)));
    }
    return found.get(0);
  }

  Table parent(ForeignKey key) {
    return schema.table(key.parent()).orElseThrow();
  }
}
