package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tables that inherit from others. Partitions are none: their rows are their parent's own. */
final class Inheritance {
  private static final String HEIRS =
      """
    WITH RECURSIVE heir (root, id) AS (
      SELECT i.inhparent, i.inhrelid FROM pg_inherits i JOIN pg_class p ON p.oid = i.inhparent
      WHERE p.relkind = 'r'
      UNION SELECT h.root, i.inhrelid FROM heir h JOIN pg_inherits i ON i.inhparent = h.id)
    SELECT rn.nspname, r.relname, n.nspname, c.relname,
      (SELECT count(*) FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)
    FROM heir JOIN pg_class r ON r.oid = root JOIN pg_namespace rn ON rn.oid = r.relnamespace
    JOIN pg_class c ON c.oid = id JOIN pg_namespace n ON n.oid = c.relnamespace\
    """;

  private final Database database;
  private final Map<QualifiedName, List<Table>> heirs = new HashMap<>();
  private @Nullable List<List<String>> catalog;

  Inheritance(Database database) {
    this.database = database;
  }

  List<Table> heirs(Table table) throws SQLException {
    if (catalog == null) {
      catalog = database.statements().texts(Sql.of(HEIRS), 5);
    }
    List<List<String>> all = catalog;
    return all.isEmpty()
        ? List.of()
        : heirs.computeIfAbsent(
            table.name(),
            name ->
                all.stream()
                    .filter(
                        row ->
                            new QualifiedName(row.get(0), row.get(1))
                                .equals(database.target(table).spelling()))
                    .map(
                        row ->
                            heir(
                                table,
                                new QualifiedName(row.get(2), row.get(3)),
                                Integer.parseInt(row.get(4))))
                    .toList());
  }

  Optional<Sql> ownRows(Table table, String prefix) throws SQLException {
    return heirs(table).isEmpty()
        ? Optional.empty()
        : Optional.of(
            Sql.of(
                prefix + "tableoid = CAST(? AS regclass)",
                Sql.Parameter.text(database.name(table))));
  }

  /** A job may have added the heir since the schema was read. */
  private Table heir(Table parent, QualifiedName name, int columns) {
    for (Table table : database.schema().tables()) {
      if (table.name().name().equals(name.name())
          && database.target(table).spelling().equals(name)) {
        return table;
      }
    }
    if (columns != parent.columns().size()) {
      throw new FixtureException(
          "%s inherits from %s and is not in the schema, so its rows could not be restored. Add it to the schema."
              .formatted(name, parent.name()));
    }
    return new Table(
        name, parent.columns(), parent.primaryKey(), List.of(), List.of(), List.of(), null);
  }
}
