package dev.fixturegen.core.rows;

import static java.math.BigDecimal.ONE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.schema.Schemas;
import dev.fixturegen.core.testing.SqlFluff;
import dev.fixturegen.db.internal.row.Row;
import dev.fixturegen.db.internal.schema.Dialect;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pins all that the engine sends to SQL Server, since no such server runs with these tests. */
class SqlServerStatementsTest {
  private static final Path PINNED = Path.of("src/test/resources/rows/sqlserver.sql");

  /** Forms in Microsoft's reference that the grammar of sqlfluff 1.4 lacks. */
  private static final Pattern BEYOND_SQLFLUFF =
      Pattern.compile("^ALTER SEQUENCE |CHECK CONSTRAINT |^UPDATE TOP ");

  private static final String SCHEMA =
      """
      CREATE SEQUENCE Numbers START WITH 1
      CREATE TABLE Card (Id INT IDENTITY PRIMARY KEY, Made DATETIME NULL, Photo IMAGE NULL, Version ROWVERSION)
      CREATE TABLE Note (Card INT NOT NULL REFERENCES Card, Tag VARCHAR(9) NULL, Seen DATETIMEOFFSET NULL, Body XML NULL, Node HIERARCHYID NULL)
      CREATE TABLE Slip (No INT PRIMARY KEY DEFAULT NEXT VALUE FOR Numbers)
      CREATE TABLE Guarded (Id INT IDENTITY PRIMARY KEY)
      CREATE TABLE Hen (Id INT IDENTITY PRIMARY KEY, Egg INT NOT NULL)
      CREATE TABLE Egg (Id INT IDENTITY PRIMARY KEY, Hen INT NOT NULL REFERENCES Hen)
      ALTER TABLE Hen ADD FOREIGN KEY (Egg) REFERENCES Egg
      """;

  private final ScriptedSqlServer server =
      new ScriptedSqlServer("Card", "Note", "Slip", "Guarded", "Hen", "Egg");

  @Test
  void areThePinnedOnes() throws Exception {
    Sandbox db =
        new Sandbox(Schemas.clean(Schemas.read(Dialect.SQLSERVER, SCHEMA)), server::connect);
    BigDecimal seven = new BigDecimal(7);
    server.answer("SELECT TOP (1) [Id], [Made]", seven, null, null, null);
    server.answer("SELECT TOP (1) [Card]", seven, "a", null, "<a/>", null);
    server.answer("SELECT TOP (1) [No]", seven);
    server.answer("COLUMN_DEFAULT", "(NEXT VALUE FOR [dbo].[Numbers])");
    server.answer("sys.sequences", "dbo", "Numbers", "1", "1");
    server.answer("sys.foreign_keys", "FK__3B75D760", "0");
    server.answer("SELECT TOP (1) [Id], [Egg]", ONE, ONE);
    server.answer("SELECT TOP (1) [Id], [Hen]", ONE, ONE);
    server.answer("SELECT c.[Id]", ONE, ONE, ONE);
    server.answer("SELECT TOP (2) [Id]", ONE);

    db.insert("Card");
    Row card = db.insert("Card", "id", "7", "made", "2058-03-12 10:00:00", "photo", "null");
    Row note = db.insert("Note", "card", "7", "seen", "2058-03-12T10:00:00+02:00");
    db.insert("Slip", "no", "7");
    db.insert("Hen");
    server.answer("sys.triggers", "1");
    db.insert("Guarded");
    db.page.update(card, db.values("Card", "made", "null"));
    db.page.update(note, db.values("Note", "tag", "b"));
    db.page.delete(note);
    db.page.cleanUp();

    String sent = server.transcript.stream().distinct().collect(joining("\nGO\n", "", "\n"));

    assertThat(sent).isEqualTo(Files.readString(PINNED));
  }

  @Test
  void areValidTSql(@TempDir Path folder) throws Exception {
    SqlFluff.assertValid(oneOfEachShape(), folder);
  }

  /** sqlfluff is slow, and slower still on a long file. */
  private static Collection<String> oneOfEachShape() throws IOException {
    Map<String, String> byShape = new HashMap<>();
    String script = Files.readString(PINNED).replaceAll("\n-- .*", "");
    for (String statement : script.split(";?\nGO\n|;\n", -1)) {
      if (!BEYOND_SQLFLUFF.matcher(statement).find()) {
        byShape.putIfAbsent(statement.replaceAll("\\[\\w+]|\\d+", ""), statement);
      }
    }
    assertThat(byShape).hasSizeGreaterThan(25);
    return byShape.values();
  }
}
