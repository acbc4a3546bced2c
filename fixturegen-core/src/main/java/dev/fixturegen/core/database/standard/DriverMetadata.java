package dev.fixturegen.core.database.standard;

import dev.fixturegen.core.schema.catalog.CatalogRow;
import dev.fixturegen.core.schema.catalog.ServerCatalog;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Answers the catalog reader's questions from what every JDBC driver tells. */
final class DriverMetadata {
  private final ServerCatalog catalog;
  private final DatabaseMetaData server;
  private final List<CatalogRow> rows = new ArrayList<>();

  private DriverMetadata(ServerCatalog catalog) throws SQLException {
    this.catalog = catalog;
    this.server = catalog.connection().getMetaData();
  }

  static List<CatalogRow> answer(ServerCatalog catalog, String question) throws SQLException {
    DriverMetadata answer = new DriverMetadata(catalog);
    switch (question) {
      case "schemas" -> answer.schemas();
      case "tables" -> answer.tables();
      case "columns" -> answer.columns();
      case "keys" -> answer.keys();
      case "references" -> answer.references();
      default -> {}
    }
    return answer.rows;
  }

  /** Only the connection's own is wanted, since JDBC does not say which are the system's. */
  private void schemas() throws SQLException {
    String own = Objects.toString(catalog.connection().getSchema(), "");
    Set<String> names = new TreeSet<>(Set.of(own));
    read(server.getSchemas()).forEach(schema -> names.add(schema.text("table_schem")));
    names.forEach(name -> add("schema_name", name, "is_wanted", String.valueOf(name.equals(own))));
  }

  private void tables() throws SQLException {
    for (String schema : catalog.schemas()) {
      for (CatalogRow table :
          within(
              schema,
              server.getTables(null, pattern(schema), "%", new String[] {"TABLE", "VIEW"}))) {
        add(
            "schema_name",
            schema,
            "table_name",
            table.text("table_name"),
            "is_view",
            String.valueOf(table.text("table_type").equals("VIEW")));
      }
    }
  }

  private void columns() throws SQLException {
    for (String schema : catalog.schemas()) {
      for (CatalogRow column : within(schema, server.getColumns(null, pattern(schema), "%", "%"))) {
        boolean numbered = column.optional("is_autoincrement").orElse("").equals("YES");
        String expression = column.optional("column_def").orElse(null);
        // Some drivers show a formula only as a default that says what it is.
        boolean computed =
            !numbered
                && (column.optional("is_generatedcolumn").orElse("").equals("YES")
                    || String.valueOf(expression).startsWith("GENERATED ALWAYS AS"));
        add(
            "schema_name",
            schema,
            "table_name",
            column.text("table_name"),
            "column_name",
            column.text("column_name"),
            "column_type",
            typeOf(column),
            "is_nullable",
            String.valueOf(!column.text("nullable").equals("0")),
            "generation",
            numbered ? "IDENTITY" : computed ? "COMPUTED" : "NONE",
            "expression",
            numbered || expression == null
                ? null
                : expression.replaceFirst("^GENERATED ALWAYS AS", "").strip());
      }
    }
  }

  private void keys() throws SQLException {
    for (QualifiedName table : storedTables()) {
      List<CatalogRow> primary =
          inOrder(
              read(server.getPrimaryKeys(null, pattern(table.schema()), table.name())), "key_seq");
      List<String> own = primary.stream().map(part -> part.text("column_name")).toList();
      own.forEach(
          column -> addKey(table, primary.get(0).optional("pk_name").orElse(""), true, column));
      List<CatalogRow> parts =
          read(server.getIndexInfo(null, pattern(table.schema()), table.name(), true, true))
              .stream()
              .filter(part -> part.optional("column_name").isPresent())
              .toList();
      for (List<CatalogRow> index :
          CatalogRow.grouped(inOrder(parts, "ordinal_position"), "index_name")) {
        List<String> columns = index.stream().map(part -> part.text("column_name")).toList();
        List<String> known =
            catalog.rows("columns").stream()
                .filter(column -> column.name("table_name").equals(table))
                .map(column -> column.text("column_name"))
                .toList();
        if (!columns.equals(own) && known.containsAll(columns)) {
          columns.forEach(column -> addKey(table, index.get(0).text("index_name"), false, column));
        }
      }
    }
  }

  private void addKey(QualifiedName table, String name, boolean primary, String column) {
    add(
        "schema_name",
        table.schema(),
        "table_name",
        table.name(),
        "key_name",
        name,
        "is_primary",
        String.valueOf(primary),
        "column_name",
        column);
  }

  private void references() throws SQLException {
    for (QualifiedName table : storedTables()) {
      for (CatalogRow part :
          inOrder(
              read(server.getImportedKeys(null, pattern(table.schema()), table.name())),
              "key_seq")) {
        add(
            "schema_name",
            table.schema(),
            "table_name",
            table.name(),
            "key_name",
            part.optional("fk_name")
                .filter(name -> !name.isEmpty())
                .orElse(table.name() + "_" + part.text("pktable_name")),
            "column_name",
            part.text("fkcolumn_name"),
            "parent_schema",
            part.optional("pktable_schem").orElse(""),
            "parent_table",
            part.text("pktable_name"),
            "parent_column",
            part.text("pkcolumn_name"),
            "on_delete",
            action(part, "delete_rule"),
            "on_update",
            action(part, "update_rule"),
            "is_deferrable",
            String.valueOf(
                Set.of(
                        DatabaseMetaData.importedKeyInitiallyDeferred,
                        DatabaseMetaData.importedKeyInitiallyImmediate)
                    .contains(number(part, "deferrability", 0))));
      }
    }
  }

  /** The standard's name for the type that the driver's code stands for. */
  private static String typeOf(CatalogRow column) {
    int size = number(column, "column_size", 0);
    int scale = number(column, "decimal_digits", -1);
    String length = size > 0 ? "(" + size + ")" : "";
    return switch (number(column, "data_type", Types.OTHER)) {
      case Types.CHAR, Types.NCHAR -> "char" + length;
      case Types.VARCHAR, Types.NVARCHAR -> "varchar" + length;
      case Types.LONGVARCHAR, Types.LONGNVARCHAR -> "long varchar";
      case Types.CLOB, Types.NCLOB -> "clob";
      case Types.DECIMAL, Types.NUMERIC ->
          size > 0 && scale >= 0 ? "numeric(" + size + ", " + scale + ")" : "numeric";
      case Types.TINYINT -> "tinyint";
      case Types.SMALLINT -> "smallint";
      case Types.INTEGER -> "integer";
      case Types.BIGINT -> "bigint";
      case Types.REAL -> "real";
      case Types.FLOAT, Types.DOUBLE -> "double precision";
      case Types.BIT, Types.BOOLEAN -> "boolean";
      case Types.BINARY ->
          column.text("type_name").equalsIgnoreCase("uuid") ? "uuid" : "binary" + length;
      case Types.VARBINARY, Types.LONGVARBINARY -> "varbinary" + length;
      case Types.BLOB -> "blob";
      case Types.DATE -> "date";
      case Types.TIME -> "time";
      case Types.TIMESTAMP -> "timestamp" + (scale > 0 ? "(" + scale + ")" : "");
      case Types.TIME_WITH_TIMEZONE -> "time with time zone";
      case Types.TIMESTAMP_WITH_TIMEZONE -> "timestamp with time zone";
      default -> column.text("type_name");
    };
  }

  private static String action(CatalogRow key, String label) {
    return switch (number(key, label, DatabaseMetaData.importedKeyNoAction)) {
      case DatabaseMetaData.importedKeyCascade -> "CASCADE";
      case DatabaseMetaData.importedKeySetNull -> "SET NULL";
      case DatabaseMetaData.importedKeySetDefault -> "SET DEFAULT";
      default -> "NO ACTION";
    };
  }

  private List<QualifiedName> storedTables() throws SQLException {
    return catalog.rows("tables").stream()
        .filter(table -> !table.flag("is_view"))
        .map(table -> table.name("table_name"))
        .toList();
  }

  /** Adds a row, given as labels and values in turn. */
  private void add(@Nullable String... cells) {
    List<String> labels = new ArrayList<>();
    List<@Nullable String> values = new ArrayList<>();
    for (int i = 0; i < cells.length; i += 2) {
      labels.add(String.valueOf(cells[i]));
      values.add(cells[i + 1]);
    }
    rows.add(new CatalogRow(labels, values));
  }

  /** An underscore in a schema's name is a wildcard to the driver. */
  private static List<CatalogRow> within(String schema, ResultSet result) throws SQLException {
    return read(result).stream()
        .filter(row -> row.optional("table_schem").orElse("").equals(schema))
        .toList();
  }

  private static List<CatalogRow> read(ResultSet result) throws SQLException {
    try (result) {
      return ServerCatalog.rowsOf(result);
    }
  }

  private static List<CatalogRow> inOrder(List<CatalogRow> parts, String label) {
    return parts.stream().sorted(Comparator.comparingInt(part -> number(part, label, 0))).toList();
  }

  private static int number(CatalogRow row, String label, int absent) {
    return row.optional(label)
        .filter(text -> text.matches("-?\\d{1,9}"))
        .map(Integer::parseInt)
        .orElse(absent);
  }

  private static @Nullable String pattern(String schema) {
    return schema.isEmpty() ? null : schema;
  }
}
