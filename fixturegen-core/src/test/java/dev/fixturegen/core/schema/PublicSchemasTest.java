package dev.fixturegen.core.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.Shared;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicSchemasTest {
  @ParameterizedTest
  @CsvSource({
    "sakila-mssql, SQLSERVER, 16, 22, 5, 0",
    "sakila-pg, POSTGRESQL, 21, 40, 7, 9",
    "sakila-mysql, MYSQL, 16, 22, 7, 6",
    "chinook-mssql, SQLSERVER, 11, 11, 0, 0",
    "chinook-pg, POSTGRESQL, 11, 11, 0, 0",
    "chinook-mysql, MYSQL, 11, 11, 0, 0",
    "northwind-mssql, SQLSERVER, 13, 13, 16, 7",
    "pubs-mssql, SQLSERVER, 11, 10, 1, 4",
    "adventureworks-mssql, SQLSERVER, 71, 90, 20, 21"
  })
  void loadsUnchanged(
      String folder, Dialect dialect, int tables, int keys, int views, int routines) {
    Schema schema = Schemas.clean(Schemas.read(Shared.path("schemas/" + folder)));

    assertThat(schema.dialect()).isEqualTo(dialect);
    assertThat(schema.tables()).filteredOn(table -> !table.isView()).hasSize(tables);
    assertThat(schema.tables()).flatMap(Table::foreignKeys).hasSize(keys);
    assertThat(schema.tables()).filteredOn(Table::isView).hasSize(views);
    assertThat(schema.tables())
        .allSatisfy(table -> assertThat(table.columns()).as("%s", table.name()).isNotEmpty());
    assertThat(schema.routines()).hasSize(routines);
  }
}
