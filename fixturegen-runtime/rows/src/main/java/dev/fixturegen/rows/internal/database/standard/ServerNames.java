package dev.fixturegen.rows.internal.database.standard;

import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;

/**
 * Finds the model's tables on the server. A script says {@code dbo.Customer} where the server that
 * stands in for SQL Server may have {@code public.customer}.
 */
final class ServerNames {
  private final Connection connection;
  private final Dialect dialect;
  private final BooleanSupplier usesCatalogs;
  private final Map<QualifiedName, ServerTable> targets = new HashMap<>();
  private final Map<String, Set<String>> tablesBySchema = new HashMap<>();
  private final Set<String> schemas = new TreeSet<>();

  ServerNames(Connection connection, Dialect dialect, BooleanSupplier usesCatalogs) {
    this.usesCatalogs = usesCatalogs;
    this.connection = connection;
    this.dialect = dialect;
  }

  ServerTable target(Table table) throws SQLException {
    ServerTable target = targets.get(table.name());
    if (target == null) {
      target = find(table);
      targets.put(table.name(), target);
    }
    return target;
  }

  private ServerTable find(Table table) throws SQLException {
    String schema = schema(table.name().schema());
    Optional<String> name = match(table.name().name(), tables(schema));
    if (name.isEmpty()) {
      // It may be newer than the list.
      tablesBySchema.remove(schema);
      name = match(table.name().name(), tables(schema));
    }
    if (name.isEmpty()) {
      QualifiedName assumed =
          isOnCopy() ? new QualifiedName(schema, table.name().name()) : table.name();
      return new ServerTable(table, dialect, assumed, Map.of(), false);
    }
    QualifiedName spelling = new QualifiedName(schema, name.get());
    Set<String> columns = columns(new ServerTable(table, dialect, spelling, Map.of(), true));
    Map<String, String> spellings = new HashMap<>();
    for (Column column : table.columns()) {
      match(column.name(), columns).ifPresent(found -> spellings.put(column.name(), found));
    }
    return new ServerTable(table, dialect, spelling, spellings, true);
  }

  /** The connection's own schema stands in for one that the server does not have. */
  private String schema(String wanted) throws SQLException {
    if (schemas.isEmpty() && !wanted.isEmpty()) {
      DatabaseMetaData catalog = connection.getMetaData();
      try (ResultSet result = usesCatalogs() ? catalog.getCatalogs() : catalog.getSchemas()) {
        while (result.next()) {
          schemas.add(result.getString(1));
        }
      }
    }
    Optional<String> found = match(wanted, schemas);
    if (found.isPresent() && !isOnCopy()) {
      return found.get();
    }
    return Objects.toString(usesCatalogs() ? connection.getCatalog() : connection.getSchema(), "");
  }

  private Set<String> tables(String schema) throws SQLException {
    Set<String> tables = tablesBySchema.get(schema);
    if (tables != null) {
      return tables;
    }
    tables = new TreeSet<>();
    String catalog = usesCatalogs() ? schema : connection.getCatalog();
    String pattern = usesCatalogs() ? null : schema.replaceAll("\\W", "%");
    try (ResultSet result = connection.getMetaData().getTables(catalog, pattern, "%", null)) {
      while (result.next()) {
        String type = Objects.toString(result.getString("TABLE_TYPE"), "");
        boolean here = usesCatalogs() || schema.equals(result.getString("TABLE_SCHEM"));
        if (here && (type.contains("TABLE") || type.contains("VIEW"))) {
          tables.add(result.getString("TABLE_NAME"));
        }
      }
    }
    tablesBySchema.put(schema, tables);
    return tables;
  }

  private Set<String> columns(ServerTable target) throws SQLException {
    Set<String> columns = new TreeSet<>();
    try (Statement statement = connection.createStatement();
        ResultSet result =
            statement.executeQuery("SELECT * FROM " + target.name() + " WHERE 1 = 0")) {
      ResultSetMetaData description = result.getMetaData();
      for (int i = 1; i <= description.getColumnCount(); i++) {
        columns.add(description.getColumnLabel(i));
      }
    }
    return columns;
  }

  /** From a copy no name may lead to another database, which nothing would reset. */
  private boolean isOnCopy() throws SQLException {
    return usesCatalogs() && DatabaseCopy.isNameOfOne(connection.getCatalog());
  }

  private boolean usesCatalogs() {
    return usesCatalogs.getAsBoolean();
  }

  /** The exact name, or the only one that differs from it by case. */
  private static Optional<String> match(String wanted, Set<String> names) {
    if (names.contains(wanted)) {
      return Optional.of(wanted);
    }
    List<String> alike = names.stream().filter(wanted::equalsIgnoreCase).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }
}
