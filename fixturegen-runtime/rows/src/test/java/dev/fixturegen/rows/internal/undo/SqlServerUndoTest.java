package dev.fixturegen.rows.internal.undo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Pinned;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScriptedSqlServer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Pins what cleanup sends to SQL Server, and has a scripted one answer as the reference says. */
class SqlServerUndoTest {
  private static final String SCHEMA =
      """
    CREATE TABLE Card (Id INT IDENTITY PRIMARY KEY, Made DATETIME NULL, Photo IMAGE NULL, Rate FLOAT NULL,
      Guid UNIQUEIDENTIFIER NULL, Spot GEOGRAPHY NULL, Version ROWVERSION)
    CREATE TABLE Note (Card INT NOT NULL REFERENCES Card, Tag VARCHAR(9) NULL, Seen DATETIMEOFFSET NULL,
      Body XML NULL, Node HIERARCHYID NULL)
    CREATE TABLE Setting (Id INT PRIMARY KEY, Choice SQL_VARIANT NULL)
    """;

  private final Schema schema = Schemas.clean(Schemas.read(Dialects.SQLSERVER, SCHEMA));
  private final ScriptedSqlServer server = new ScriptedSqlServer(schema.tables());
  private final Database database = Database.on(server.connect(), schema);

  SqlServerUndoTest() throws SQLException {}

  @Test
  void theStatementsAreThePinnedOnes() throws Exception {
    RowImages images = new RowImages(database);
    RowImage card = image(0, "7", "2058-03-12T10:00:00.003", "0A", "1.1e0", null, "E6100000", "01");
    RowImage note = image(1, "7", "a ", "2058-03-12T10:00:00+02:00", "<a/>", "58");
    server.answer("@@LOCK_TIMEOUT", "-1");
    for (RowImage row : List.of(card, note)) {
      for (Reading reading : Reading.values()) {
        images.current(List.of(row), true, reading);
      }
      images.run(images.sql().insert(row));
      images.run(images.sql().update(row, row.only(List.of(row.table().columns().get(1).name()))));
      images.run(images.sql().delete(List.of(row)));
    }
    images.children(new ForeignKeyGraph(schema).toChildren(card.table()).get(0), List.of(card));
    images.first(10, card.table(), card.table().keyColumns());
    Locks locks = database.locks();
    for (String limit : locks.limitWaits(20)) {
      locks.run(limit);
    }
    locks.identity();
    locks.takeTurn(false);
    locks.takeTurn(true);
    locks.endTurn();
    locks.witness();
    database.transactions().checkCommittable();
    database.transactions().endWhatIsLeftOpen();
    database.routines().triggers(database.target(card.table()), "INSERT");

    Pinned.assertSame("undo.sql", server.sent());
  }

  @Test
  void aDoomedTransactionIsNotTakenForOneThatCouldCommit() {
    server.answer("XACT_STATE", "-1");

    assertThatThrownBy(database.transactions()::checkCommittable).hasMessageContaining("doomed");
  }

  @Test
  void theTurnIsTakenOnlyWhenTheLockIsGranted() throws SQLException {
    server.answer("sp_getapplock", "-1");
    assertThat(database.locks().takeTurn(true)).isFalse();
    server.answer("sp_getapplock", "1");
    assertThat(database.locks().takeTurn(true)).isTrue();
  }

  @Test
  void aCallRunsAtALevelThatAllowsReadpast() {
    assertThat(database.locks().stableIsolation()).isEqualTo(Connection.TRANSACTION_READ_COMMITTED);
  }

  @Test
  void aVariantIsNotDeletedSinceItsBaseTypeWouldBeLost() {
    UndoLog log =
        new UndoLog(new UndoContext(schema, new RunSnapshots(), Optional.empty()), "page", null);
    RowChange deletion = new RowChange(image(2, "1", "5"), null, 1);

    assertThatThrownBy(() -> log.requireLossless(List.of(deletion), database.exactValues()))
        .hasMessageContaining("Setting (Id = 1) could not be restored exactly");
  }

  private RowImage image(int index, String... cells) {
    Table table = schema.tables().get(index);
    Map<String, String> named = new LinkedHashMap<>();
    table.columns().forEach(column -> named.put(column.name(), cells[named.size()]));
    return new RowImage(table, named);
  }
}
