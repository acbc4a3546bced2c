package dev.fixturegen.rows.internal.database.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.ForeignKey.Action;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.scope.TestRows;
import dev.fixturegen.rows.internal.store.Row;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedDatabaseTest {
  private static final Settings NONE = Settings.of(Map.of());
  private static final ColumnType INT = ColumnType.of(Kind.INTEGER, "int", 32, 0);
  private static final Table STORE = table("Store", "Staff");
  private static final Table STAFF = table("Staff", "Store");

  @ParameterizedTest
  @ValueSource(strings = {"sqlserver", "postgresql", "mysql", "h2"})
  void takesRowsInEveryDialectAndAnswersUnquotedNames(Dialect dialect) throws SQLException {
    Schema schema = new Schema(dialect, List.of(STORE, STAFF), List.of(), List.of());
    try (Connection connection = EmbeddedDatabase.create(schema, NONE).getConnection()) {
      TestRows workspace = new TestRows(Database.on(connection, schema), NONE, "page", null);

      Row first = workspace.insert(STORE, Map.of());
      workspace.insert(STORE, Map.of("Id", new BigDecimal(50), "Other", new BigDecimal(7)));
      Row third = workspace.insert(STORE, Map.of());

      assertThat(first.values().get("Kind")).isIn("A", "B");
      assertThat(third.values().get("Id")).isEqualTo(new BigDecimal(51));
      assertThat(count(connection, "store")).isEqualTo(3);
      workspace.cleanUp();
      assertThat(count(connection, "STORE") + count(connection, "staff")).isZero();
    }
  }

  private static int count(Connection connection, String table) throws SQLException {
    try (ResultSet result =
        connection.createStatement().executeQuery("select count(id) from " + table)) {
      result.next();
      return result.getInt(1);
    }
  }

  private static Table table(String name, String parent) {
    return new Table(
        new QualifiedName("", name),
        List.of(
            new Column("Id", INT, false, Column.Generation.IDENTITY_ALWAYS, null),
            new Column(
                "Kind",
                ColumnType.of(Kind.TEXT, "varchar", 5, -1),
                false,
                Column.Generation.NONE,
                null),
            new Column("Other", INT, false, Column.Generation.NONE, null)),
        new UniqueKey("PK", List.of("Id")),
        List.of(),
        List.of(
            new ForeignKey(
                "FK",
                List.of("Other"),
                new QualifiedName("", parent),
                List.of("Id"),
                Action.NO_ACTION,
                Action.NO_ACTION,
                false)),
        List.of(new Check("CK", "Kind IN ('A', 'B')")),
        null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.4.200", "2.1.214"})
  void anOlderH2IsNamedWithTheVersionNeeded(String version) {
    assertThatThrownBy(() -> EmbeddedDatabase.requireVersion(version + " (2019-10-14)"))
        .hasMessageContainingAll("H2 " + version + ",", "2.2.220");
  }
}
