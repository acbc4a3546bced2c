package dev.fixturegen.core.sample.copy;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.sample.mask.SourceValue;
import dev.fixturegen.core.sample.rule.Selection;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.sample.SampleMark;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The source, as it stood at one moment. It is only ever read. */
public final class Source implements AutoCloseable {

  private static final ColumnType TEXT = ColumnType.of(ColumnType.Kind.TEXT, "text");

  private final Database database;
  private final DatabaseIdentity identity;
  private final boolean isSample;

  /** Takes the values of one row. */
  interface Rows {
    void accept(@Nullable Object[] row);
  }

  /** Begins the one transaction in which all rows are read. */
  public Source(Connection connection, Schema schema) throws SQLException {
    this.database = Database.on(connection, schema);
    SampleDialect dialect = SampleDialect.of(connection);
    this.identity = dialect.identity(connection);
    this.isSample = SampleMark.read(connection).isPresent();
    connection.setReadOnly(true);
    dialect.beginSnapshot(connection);
  }

  /**
   * Errors for conditions that the server cannot run. No row is read, so its words can be shown.
   */
  public List<Diagnostic> check(List<Selection> selections) throws SQLException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Connection connection = database.connection();
    for (Selection selection : selections.stream().filter(s -> !s.condition().isEmpty()).toList()) {

      try (Statement statement = connection.createStatement()) {
        statement.execute(
            "SELECT 1 FROM %s WHERE 1 = 0 AND (%s)"
                .formatted(database.name(selection.table()), selection.condition()));
      } catch (SQLException e) {
        // No row will be read now, so the snapshot may go.
        connection.rollback();
        diagnostics.add(
            Diagnostic.error(
                selection.position(),
                "The source cannot run this condition: "
                    + ServerMessages.plain(e).replaceFirst(" Position: \\d+", "")));
      }
    }
    return diagnostics;
  }

  @Override
  public void close() throws SQLException {
    if (!database.connection().isClosed()) {
      database.connection().rollback();
    }
  }

  public Database database() {
    return database;
  }

  DatabaseIdentity identity() {
    return identity;
  }

  /** As it is now. */
  Replication replication() throws SQLException {
    return SampleDialect.of(database.connection()).replication(database.connection(), true);
  }

  /** Whether a run wrote this database. */
  boolean isSample() {
    return isSample;
  }

  /** Streams the query's rows. */
  void read(Table table, Sql sql, SourceQuery query, Rows rows) {
    List<SourceValue> fields = query.fields();
    ColumnType[] types =
        fields.stream()
            .map(field -> query.isText(field) ? TEXT : field.place().type())
            .toArray(ColumnType[]::new);
    int index = -1;
    try (RowCursor cursor = RowCursor.open(database, sql, table)) {
      while (cursor.rows().next()) {
        @Nullable Object[] row = new Object[types.length];
        for (index = 0; index < row.length; index++) {
          row[index] = database.values().read(cursor.rows(), index + 1, types[index]);
        }
        index = -1;
        rows.accept(row);
      }
    } catch (BuildException e) {
      throw e;
    } catch (SQLException | RuntimeException e) {
      Object what = index < 0 ? table.name() : fields.get(index).place();
      throw new BuildException(
          "Cannot copy " + what + " from the source. " + Failures.describe(e, List.of()));
    }
  }
}
