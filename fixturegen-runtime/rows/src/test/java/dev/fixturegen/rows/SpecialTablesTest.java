package dev.fixturegen.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Pinned;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.ScriptedSqlServer;
import dev.fixturegen.rows.testing.Server;
import java.math.BigDecimal;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

/** Tables and types whose columns no CREATE TABLE lists. */
class SpecialTablesTest {
  private static final String GRAPH =
      """
      CREATE TABLE Person (Id INT IDENTITY PRIMARY KEY) AS NODE
      CREATE TABLE Town (Name NVARCHAR(20) NOT NULL) AS NODE
      CREATE TABLE Knows AS EDGE
      CREATE TABLE LivesIn (Since DATE, CONSTRAINT Homes CONNECTION (Town TO Town, Person TO Town) ON DELETE CASCADE) AS EDGE ON [PRIMARY]
      ALTER TABLE LivesIn ADD CONSTRAINT People CONNECTION (Person TO Town)
      ALTER TABLE Knows ADD CONSTRAINT Gone CONNECTION (Town TO Town)
      ALTER TABLE Knows DROP CONSTRAINT Gone
      CREATE UNIQUE INDEX Once ON LivesIn ($from_id, $to_id)
      """;

  @Test
  void anEdgeGetsNodesThatAllItsConstraintsAdmit() throws SQLException {
    try (Sandbox db = Sandbox.embedded(Dialects.SQLSERVER, GRAPH)) {
      db.assertPromise();

      Row edge = db.insert("LivesIn");

      assertThat(Sandbox.text(edge, "$from_id"))
          .matches("\\{\"type\":\"node\",\"schema\":\"dbo\",\"table\":\"Person\",\"id\":\\d+}");
      assertThat(Sandbox.text(edge, "to id"))
          .isEqualTo(Sandbox.text(db.row("Town", "TRUE"), "node id"));
    }
  }

  @Test
  void anEdgeMayBeGivenNodesOfAnyTable() throws SQLException {
    try (Sandbox db = Sandbox.embedded(Dialects.SQLSERVER, GRAPH)) {
      String town = Sandbox.text(db.insert("Town"), "node id");

      db.insert("Knows", "from id", town, "to id", town);

      assertThat(db.count("Knows")).isOne();
      assertThat(db.count("Person")).isZero();
    }
  }

  @Test
  void sqlServerIsSentPseudoColumnsWithoutQuotes() throws Exception {
    Schema schema = Schemas.clean(Schemas.read(Dialects.SQLSERVER, GRAPH));
    ScriptedSqlServer server = new ScriptedSqlServer(schema.tables());
    server.answer("SELECT TOP (1) $node_id", "{node}", BigDecimal.ONE);
    server.answer("SELECT TOP (1) $edge_id", "{edge}", "{node}", "{node}");
    Sandbox db = new Sandbox(schema, server::connect).keeping();

    db.insert("Knows");

    Pinned.assertSame("graphs-2019.sql", server.sent());
  }

  @Test
  void graphTablesKeepThePromiseOnSqlServer() throws SQLException {
    try (ScratchDatabase scratch = Server.SQLSERVER.create()) {
      scratch.run(GRAPH.split("\n"));
      try (Sandbox db =
          new Sandbox(Schemas.read(Dialects.SQLSERVER, GRAPH).value(), scratch::connect)) {
        db.assertPromise();
      }
    }
  }

  @Test
  void aFileTableTakesFilesAndDirectories() throws SQLException {
    String script =
        """
        CREATE TABLE Store AS FILETABLE FILESTREAM_ON Files WITH (FILETABLE_DIRECTORY = 'Store')
        CREATE TABLE Scan (Document UNIQUEIDENTIFIER NOT NULL REFERENCES Store (stream_id))
        """;
    try (Sandbox db = Sandbox.embedded(Dialects.SQLSERVER, script)) {
      db.assertPromise();

      assertThat(Sandbox.text(db.insert("Store", "file stream", "abc"), "cached file size"))
          .isEqualTo("3");
      assertThat(db.insert("Store", "is directory", "0").values().get("file_stream")).isNotNull();
      assertThat(db.insert("Store", "is directory", "1").values())
          .containsEntry("file_stream", null);
    }
  }

  @Test
  void ledgerColumnsAndColumnSetsAreLeftToTheServer() throws SQLException {
    String script =
        """
        CREATE TABLE Book (
          Id INT PRIMARY KEY, Rare INT SPARSE NULL, Rest XML COLUMN_SET FOR ALL_SPARSE_COLUMNS,
          Tx BIGINT GENERATED ALWAYS AS TRANSACTION_ID START HIDDEN NOT NULL) WITH (LEDGER = ON)
        """;
    try (Sandbox db = Sandbox.embedded(Dialects.SQLSERVER, script)) {
      db.assertPromise();

      assertThat(db.table("Book").column("Rest").writable()).isFalse();
    }
  }

  @Test
  void aCompositeGetsAValueForEachAttributeAndAVectorForEachDimension() throws SQLException {
    String script =
        """
        CREATE DOMAIN quoted AS text CHECK (VALUE = 'a"b');
        CREATE TYPE inner_part AS (q quoted);
        CREATE TYPE part AS (n int, inner_part inner_part);
        CREATE TABLE t (p part NOT NULL, v vector(3) NOT NULL);
        """;
    Schema schema = Schemas.clean(Schemas.read(Dialects.POSTGRESQL, script));
    assertThat(SchemaJson.read(SchemaJson.write(schema))).isEqualTo(schema);

    try (Sandbox db = Sandbox.embedded(schema, Sandbox.NO_SETTINGS)) {
      Row row = db.insert("t");

      assertThat(Sandbox.text(row, "p").replaceFirst("\\d+", "1"))
          .isEqualTo("(\"1\",\"(\\\"a\\\\\\\"b\\\")\")");
      assertThat(Sandbox.text(row, "v")).matches("\\[\\d+, \\d+, \\d+]");
    }
  }
}
