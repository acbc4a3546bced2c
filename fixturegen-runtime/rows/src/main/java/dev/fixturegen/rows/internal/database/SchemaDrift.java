package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says how a server's table differs from the model's, which may be why it refused a statement. */
public final class SchemaDrift {
  private final ServerTable target;
  private final DatabaseMetaData server;
  private final List<String> differences = new ArrayList<>();

  private SchemaDrift(ServerTable target, DatabaseMetaData server) {
    this.target = target;
    this.server = server;
  }

  /** The failure of a statement on the table, with any difference in its message. */
  public static SQLException explain(SQLException failure, Database database, Table table) {
    String drift = of(database, table);
    return drift.isEmpty()
        ? failure
        : new SQLException(
            ServerMessages.plain(failure) + "." + drift,
            failure.getSQLState(),
            failure.getErrorCode(),
            failure);
  }

  /** Sentences to add to a failure, led by a space; or nothing where the two agree. */
  public static String of(Database database, Table table) {
    try {
      List<String> differences =
          new SchemaDrift(database.target(table), database.connection().getMetaData()).find();
      return differences.isEmpty()
          ? ""
          : " On the server, %s is not as in the schema that the build read: %s. If the database is up to date, its scripts do not tell all, as after dynamic SQL: run mvn fixturegen:snapshot against it, and commit the file."
              .formatted(table.name(), String.join("; ", differences));
    } catch (SQLException | FixtureException e) {
      // The failure that is being explained matters more.
      return "";
    }
  }

  private List<String> find() throws SQLException {
    if (!target.listed()) {
      return List.of("there is no such table, or the user may not see it");
    }
    target.table().columns().stream()
        .filter(
            column ->
                !target.spellings().containsKey(column.name())
                    && !target.dialect().isPseudoColumn(column.name()))
        .forEach(column -> differences.add("it lacks the column " + column.name()));
    try (ResultSet column = server.getColumns(catalog(), schema(), target.spelling().name(), "%")) {
      while (column.next()) {
        if (target.spelling().name().equals(column.getString("TABLE_NAME"))) {
          compare(column);
        }
      }
    }
    if (!target.table().isView()) {
      compareKeys();
    }
    return differences;
  }

  private void compare(ResultSet described) throws SQLException {
    String name = described.getString("COLUMN_NAME");
    int size = described.getInt("COLUMN_SIZE");
    boolean mandatory =
        described.getString("COLUMN_DEF") == null
            && "NO".equals(described.getString("IS_NULLABLE"))
            && !"YES".equals(described.getString("IS_AUTOINCREMENT"));
    Column known =
        target.table().columns().stream()
            .filter(column -> column.name().equalsIgnoreCase(name))
            .findFirst()
            .orElse(null);
    if (known == null && mandatory) {
      differences.add("it has the mandatory column " + name);
    } else if (known != null
        && mandatory
        && known.writable()
        && known.nullable()
        && known.expression() == null) {
      differences.add(name + " is NOT NULL");
    } else if (known != null
        && known.type().name().endsWith("char")
        && size > 0
        && size < known.type().size()) {
      differences.add(name + " holds only " + size + " characters");
    }
  }

  private void compareKeys() throws SQLException {
    Table table = target.table();
    Set<String> referring = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    table.foreignKeys().forEach(key -> referring.addAll(key.withEqualPeriods().columns()));
    try (ResultSet key = server.getImportedKeys(catalog(), schema(), target.spelling().name())) {
      while (key.next()) {
        String parent = key.getString("PKTABLE_NAME");
        String column = key.getString("FKCOLUMN_NAME");
        if (referring.add(column)) {
          differences.add(column + " refers to " + parent);
        }
      }
    }
    Set<String> keyed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Stream.concat(Stream.ofNullable(table.primaryKey()), table.uniqueKeys().stream())
        .forEach(key -> keyed.addAll(key.columns()));
    try (ResultSet part =
        server.getIndexInfo(catalog(), schema(), target.spelling().name(), true, true)) {
      while (part.next()) {
        String index = part.getString("INDEX_NAME");
        String column = Objects.toString(part.getString("COLUMN_NAME"), "");
        if (target.spellings().containsValue(column) && keyed.add(column)) {
          differences.add(column + " is in the unique key " + index);
        }
      }
    }
  }

  private @Nullable String catalog() throws SQLException {
    return server.supportsSchemasInTableDefinitions() ? null : target.spelling().schema();
  }

  private @Nullable String schema() throws SQLException {
    return server.supportsSchemasInTableDefinitions() ? target.spelling().schema() : null;
  }
}
