package dev.fixturegen.rows;

import static dev.fixturegen.rows.internal.schema.Column.Generation.COMPUTED;
import static dev.fixturegen.rows.internal.schema.Column.Generation.IDENTITY;
import static dev.fixturegen.rows.internal.schema.Column.Generation.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.schema.catalog.LiveSchema;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.scope.TestRows;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.OtherDatabase;
import dev.fixturegen.rows.testing.ScratchDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A database with no folder of its own is read through its driver, and spoken to in standard SQL.
 */
class OtherDatabasesTest {
  private static final String SHOP =
      """
      CREATE TABLE region (code CHAR(2) PRIMARY KEY, name VARCHAR(20) NOT NULL CONSTRAINT one_name UNIQUE)
      CREATE TABLE shop (region CHAR(2) NOT NULL REFERENCES region, num SMALLINT NOT NULL CONSTRAINT big CHECK (num BETWEEN 500 AND 599), PRIMARY KEY (region, num))
      CREATE TABLE sale (id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, region CHAR(2) NOT NULL, shop SMALLINT NOT NULL, amount DECIMAL(7, 2) NOT NULL, doubled DECIMAL(9, 2) GENERATED ALWAYS AS (amount * 2), state VARCHAR(9) DEFAULT 'new' NOT NULL, CONSTRAINT in_shop FOREIGN KEY (region, shop) REFERENCES shop ON DELETE CASCADE)
      CREATE TABLE kinds (id INT PRIMARY KEY, d DATE, t TIME, ts TIMESTAMP, b BOOLEAN, f DOUBLE, r REAL, c CLOB, l BLOB)
      CREATE TABLE mandatory (d DATE NOT NULL, t TIME NOT NULL, ts TIMESTAMP NOT NULL, b BOOLEAN NOT NULL, f DOUBLE NOT NULL, c CLOB NOT NULL)
      CREATE TABLE twin (n INT DEFAULT 1)
      CREATE VIEW sales AS SELECT id, amount FROM sale""";

  private final TimeZone zone = TimeZone.getDefault();

  @AfterEach
  void comeBack() {
    TimeZone.setDefault(zone);
  }

  @ParameterizedTest
  @EnumSource
  void itsSchemaIsReadAndEveryTableTakesRowsThereAndOnTheEmbeddedDatabase(OtherDatabase kind)
      throws SQLException {
    try (Sandbox db = shop(kind);
        Sandbox embedded =
            Sandbox.embedded(SchemaJson.read(SchemaJson.write(db.schema)), Sandbox.NO_SETTINGS)) {
      Table sale = db.table("sale");
      assertThat(db.schema.dialect()).isEqualTo(Dialects.STANDARD);
      assertThat(sale.columns())
          .extracting(Column::generation)
          .containsExactly(IDENTITY, NONE, NONE, NONE, COMPUTED, NONE);
      assertThat(sale.foreignKeys())
          .extracting(key -> key.columns() + " " + key.onDelete())
          .containsExactly("[REGION, SHOP] CASCADE");
      assertThat(db.table("region").uniqueKeys())
          .extracting(UniqueKey::columns)
          .containsExactly(List.of("NAME"));
      assertThat(db.table("shop").checks()).extracting(Check::name).contains("BIG");
      assertThat(db.table("sales").isView()).isTrue();
      assertThat(db.insert("sale", "amount", "1.25").describe(List.of("DOUBLED", "STATE")))
          .isEqualTo("DOUBLED = 2.50, STATE = 'new'");

      db.page.cleanUp();
      db.assertPromise();
      embedded.assertPromise();
    }
  }

  @ParameterizedTest
  @EnumSource
  void valuesComeBackAsGivenAndAChangedOrDeletedRowIsPutBack(OtherDatabase kind)
      throws SQLException {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Tallinn"));
    String[] cells = {
      "id",
      "1",
      "d",
      "1901-03-01",
      "t",
      "04:05:06",
      "ts",
      "2026-03-29 03:30:00",
      "b",
      "true",
      "f",
      "0.1",
      "r",
      "1.1",
      "c",
      "ü",
      "l",
      "0x00FF"
    };
    try (Sandbox db = shop(kind)) {
      Row row = db.insert("kinds", cells);
      db.insert(
          "kinds", "id", "2", "d", "null", "ts", "null", "b", "null", "f", "null", "c", "null", "l",
          "null");
      for (int i = 0; i < cells.length; i += 2) {
        assertThat(Sandbox.text(row, cells[i])).isEqualToIgnoringCase(cells[i + 1]);
      }
      List<Row> before = List.of(db.row("kinds", "id = 1"), db.row("kinds", "id = 2"));

      TestRows other = db.workspace("other", Sandbox.NO_SETTINGS);
      other.delete(List.of(before.get(0)));
      other.update(
          List.of(before.get(1)), db.values("kinds", "ts", "2020-01-01 10:00:00", "f", "2"));
      other.cleanUp();

      assertThat(List.of(db.row("kinds", "id = 1"), db.row("kinds", "id = 2"))).isEqualTo(before);
    }
  }

  private static Sandbox shop(OtherDatabase kind) throws SQLException {
    ScratchDatabase scratch = kind.create();
    scratch.run(SHOP.split("\n"));
    try (Connection connection = scratch.connect()) {
      return new Sandbox(LiveSchema.read(connection, List.of()), scratch::connect);
    }
  }
}
