package dev.fixturegen.rows;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Pinned;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScriptedSqlServer;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins all that the engine sends to SQL Server, since no such server runs with these tests. */
class SqlServerStatementsTest {
  private static final String SCHEMA =
      """
      CREATE SEQUENCE Numbers START WITH 1
      CREATE TABLE Card (Id INT IDENTITY PRIMARY KEY, Made DATETIME NULL, Photo IMAGE NULL, Version ROWVERSION)
      CREATE TABLE Note (Card INT NOT NULL REFERENCES Card, Tag VARCHAR(9) NULL, Seen DATETIMEOFFSET NULL, Body XML NULL, Node HIERARCHYID NULL)
      CREATE TABLE Slip (No INT PRIMARY KEY DEFAULT NEXT VALUE FOR Numbers)
      CREATE TABLE Word (Text VARCHAR(9) COLLATE Greek_CI_AS PRIMARY KEY)
      CREATE TABLE Plot (Area DECIMAL(9,2) NULL, Shape Outline NULL)
      CREATE TABLE Guarded (Id INT IDENTITY PRIMARY KEY)
      CREATE TABLE Hen (Id INT IDENTITY PRIMARY KEY, Egg INT NOT NULL)
      CREATE TABLE Egg (Id INT IDENTITY PRIMARY KEY, Hen INT NOT NULL REFERENCES Hen)
      ALTER TABLE Hen ADD FOREIGN KEY (Egg) REFERENCES Egg
      """;

  private final Schema schema = Schemas.clean(Schemas.read(Dialects.SQLSERVER, SCHEMA));
  private final ScriptedSqlServer server = new ScriptedSqlServer(schema.tables());

  @Test
  void areThePinnedOnes() throws Exception {
    Sandbox db = new Sandbox(schema, server::connect).keeping();
    BigDecimal seven = new BigDecimal(7);
    server.answer("SELECT TOP (1) [Id], [Made]", seven, null, null, null);
    server.answer("SELECT TOP (1) [Card]", seven, "a", null, "<a/>", null);
    server.answer("SELECT TOP (1) [No]", seven);
    server.answer("COLUMN_DEFAULT", "(NEXT VALUE FOR [dbo].[Numbers])");
    server.answer("sys.sequences", "1", "1", "1", "99");
    server.answer("SELECT TOP (1) [Area]", ONE, null);
    server.answer("c.collation_name", "Text");
    server.answer("SELECT TOP (100001) [Text]", "λ");
    server.answer("sys.foreign_keys", "FK__3B75D760", "0");
    server.answer("SELECT TOP (1) [Id], [Egg]", ONE, ONE);
    server.answer("SELECT TOP (1) [Id], [Hen]", ONE, ONE);

    server.answer("SELECT TOP (2) [Id]", ONE);

    db.insert("Card");
    db.insert("Card", "id", "7", "made", "2058-03-12 10:00:00", "photo", "null");
    db.insert("Note", "card", "7", "seen", "2058-03-12T10:00:00+02:00");
    db.insert("Slip", "no", "7");
    db.insert("Hen");
    db.insert("Plot", "area", "1");
    db.insert("Word", "text", "λ");
    server.answer("sys.triggers", "1");
    db.insert("Guarded");

    Pinned.assertSame("rows.sql", server.sent());
  }

  @ParameterizedTest
  @CsvSource({
    "10,  5,  1, 99, 22,  3",
    "10, -2,  1, 99,  4,  4",
    "10,  1,  1, 99, 10,  1",
    "10,  1,  1, 99, 97, 88",
    "10,  1,  1, 99, 99,",
    "10,  1,  1, 99,  9,",
    "10,  1,  1, 99, 100,",
    "99,  1,  1, 99, 99,"
  })
  void aSequenceIsDrawnPastAGivenNumberButNeverToItsEnd(
      String current, String step, String least, String greatest, int given, String drawn)
      throws Exception {
    Sandbox db = new Sandbox(schema, server::connect);
    server.answer("COLUMN_DEFAULT", "(NEXT VALUE FOR [Numbers])");
    server.answer("sys.sequences", current, step, least, greatest);
    Table slip = db.table("Slip");

    db.database.advance(db.database.target(slip), slip.column("No"), new BigDecimal(given));

    assertThat(server.sent())
        .filteredOn(sql -> sql.contains("sp_sequence_get_range"))
        .map(sql -> sql.substring(sql.lastIndexOf(' ') + 1))
        .isEqualTo(Stream.ofNullable(drawn).toList());
  }
}
