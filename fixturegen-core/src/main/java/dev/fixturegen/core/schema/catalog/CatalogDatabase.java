package dev.fixturegen.core.schema.catalog;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.TableOptions.TableType;
import org.jooq.impl.DSL;
import org.jooq.meta.AbstractDatabase;
import org.jooq.meta.AbstractTableDefinition;
import org.jooq.meta.ArrayDefinition;
import org.jooq.meta.CatalogDefinition;
import org.jooq.meta.DefaultDataTypeDefinition;
import org.jooq.meta.DefaultRelations;
import org.jooq.meta.DefaultSequenceDefinition;
import org.jooq.meta.DomainDefinition;
import org.jooq.meta.EnumDefinition;
import org.jooq.meta.PackageDefinition;
import org.jooq.meta.RoutineDefinition;
import org.jooq.meta.SchemaDefinition;
import org.jooq.meta.SequenceDefinition;
import org.jooq.meta.TableDefinition;
import org.jooq.meta.UDTDefinition;
import org.jooq.meta.XMLSchemaCollectionDefinition;

/**
 * A jooq-meta reader over our own catalog queries, for a database that its open-source edition has
 * none for, or a slow one. This gives tables and sequences. Columns, keys and routines, for which
 * jooq-meta's model is too narrow, go through {@link CatalogReader} as those of every other
 * database do.
 */
final class CatalogDatabase extends AbstractDatabase {
  private final ServerCatalog catalog;

  CatalogDatabase(ServerCatalog catalog) {
    this.catalog = catalog;
  }

  @Override
  protected DSLContext create0() {
    return DSL.using(getConnection(), SQLDialect.DEFAULT);
  }

  /** jooq-meta sorts the lists that it is given. */
  @Override
  protected List<CatalogDefinition> getCatalogs0() {
    return new ArrayList<>(List.of(new CatalogDefinition(this, "", "")));
  }

  @Override
  protected List<SchemaDefinition> getSchemata0() {
    return new ArrayList<>(
        catalog.schemas().stream().map(name -> new SchemaDefinition(this, name, "")).toList());
  }

  @Override
  protected List<TableDefinition> getTables0() throws SQLException {
    List<TableDefinition> tables = new ArrayList<>();
    for (CatalogRow row : catalog.rows("tables")) {
      TableType type = row.flag("is_view") ? TableType.VIEW : TableType.TABLE;
      String source = row.optional("definition").orElse("");
      tables.add(
          new AbstractTableDefinition(schemaOf(row), row.text("table_name"), "", type, source) {});
    }
    return tables;
  }

  @Override
  protected void loadCheckConstraints(DefaultRelations relations) {}

  @Override
  protected List<SequenceDefinition> getSequences0() throws SQLException {
    List<SequenceDefinition> sequences = new ArrayList<>();
    for (CatalogRow row : catalog.rows("sequences")) {
      sequences.add(
          new DefaultSequenceDefinition(
              schemaOf(row),
              row.text("sequence_name"),
              new DefaultDataTypeDefinition(this, schemaOf(row), "bigint"),
              "",
              new BigDecimal(row.text("start_value")),
              new BigDecimal(row.text("step")),
              null,
              null,
              false,
              null));
    }
    return sequences;
  }

  private SchemaDefinition schemaOf(CatalogRow row) {
    return getSchema(row.text("schema_name"));
  }

  @Override
  protected void loadPrimaryKeys(DefaultRelations relations) {}

  @Override
  protected void loadUniqueKeys(DefaultRelations relations) {}

  @Override
  protected void loadForeignKeys(DefaultRelations relations) {}

  @Override
  protected List<RoutineDefinition> getRoutines0() {
    return List.of();
  }

  @Override
  protected List<PackageDefinition> getPackages0() {
    return List.of();
  }

  @Override
  protected List<EnumDefinition> getEnums0() {
    return List.of();
  }

  @Override
  protected List<DomainDefinition> getDomains0() {
    return List.of();
  }

  @Override
  protected List<XMLSchemaCollectionDefinition> getXMLSchemaCollections0() {
    return List.of();
  }

  @Override
  protected List<UDTDefinition> getUDTs0() {
    return List.of();
  }

  @Override
  protected List<ArrayDefinition> getArrays0() {
    return List.of();
  }
}
