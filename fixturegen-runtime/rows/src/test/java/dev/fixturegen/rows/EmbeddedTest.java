package dev.fixturegen.rows;

import static dev.fixturegen.rows.Sandbox.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.h2.H2Schema;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedTest {
  private static final String BANK =
      """
      CREATE TABLE dbo.Card (Id INT IDENTITY PRIMARY KEY, Holder NVARCHAR(20) NOT NULL, Active BIT NOT NULL DEFAULT ((1)),
        Pin CHAR(6) NULL CHECK (Pin LIKE '[0-9][0-9][0-9][0-9]'), Code VARCHAR(9) NULL, Age TINYINT NULL,
        Version ROWVERSION, Label AS 'C' + CONVERT(VARCHAR(9), Id))
      CREATE UNIQUE INDEX OneActive ON Card (Code) WHERE Active = 1 AND Code IS NOT NULL
      GO
      CREATE SCHEMA Old
      GO
      CREATE TABLE Old.Card ([Value] INT NOT NULL)
      GO
      CREATE VIEW Holders AS SELECT Shout = UPPER(Holder), Size = LEN(Holder) FROM Card WITH (NOLOCK)
      """;

  @Test
  void theApplicationsTSqlWorks() throws SQLException {
    Sandbox db = Sandbox.embedded(Dialects.SQLSERVER, BANK);

    Row card = db.insert("dbo.Card", "holder", "Mari", "pin", "1234");
    db.run("insert into Old.card (value) values (5)");

    assertThat(text(card, "label")).isEqualTo("C1");
    assertThat(text(card, "version")).isEqualTo("0x0000000000000001");
    assertThat(
            db.rows(
                "SELECT TOP 1 ISNULL(code, '-') + [Holder] FROM dbo.CARD WHERE holder = 'MARI' AND"
                    + " active = 1"))
        .containsExactly("-Mari");
    assertThat(db.rows("SELECT holder FROM card WHERE pin = '1234' OR pin = '5'"))
        .containsExactly("Mari");
    assertThat(db.rows("SELECT shout, size FROM holders")).containsExactly("MARI|4");
    assertThatThrownBy(() -> db.insert("dbo.Card", "label", "x"))
        .hasMessageContaining("the database sets Label itself");
    db.assertPromise();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Pin = '12a4'", "Age = 256", "Age = -1", "Code = 'A', Active = 1"})
  void constraintsHoldAgainstTheApplication(String change) throws SQLException {
    Sandbox db = Sandbox.embedded(Dialects.SQLSERVER, BANK);
    db.run("INSERT INTO Card (Holder, Code, Active) VALUES ('a', 'A', 1), ('b', 'A', 0)");

    assertThatThrownBy(() -> db.run("UPDATE Card SET " + change + " WHERE Holder = 'b'"))
        .hasMessageContaining("violation");
  }

  @Test
  void columnsThatDifferOnlyByCaseStayApart() throws SQLException {
    Sandbox db =
        Sandbox.embedded(
            Dialects.POSTGRESQL,
            "CREATE TABLE t (\"A\" int NOT NULL CHECK (\"A\" = 1), a int NOT NULL CHECK (A = 2))");

    db.insert("t");

    assertThat(db.rows("SELECT \"A\", A FROM T")).containsExactly("1|2");
  }

  @Test
  void whatH2CannotExpressIsListedAndTheRestIsBuiltInAFile(@TempDir Path folder)
      throws SQLException {
    Schema schema =
        Schemas.read(
                Dialects.POSTGRESQL,
                "CREATE TABLE t (a text NOT NULL DEFAULT mine(), CONSTRAINT odd CHECK (valid(a)))")
            .value();
    H2Schema definition = new H2Schema(schema);
    String url = "jdbc:h2:" + folder.resolve("sample") + definition.urlSettings();

    try (Connection connection = DriverManager.getConnection(url)) {
      assertThat(definition.create(connection))
          .containsExactly(
              "default of t.a: Function \"mine\" not found",
              "check odd of t: Function \"valid\" not found");
    }
    try (Sandbox db = new Sandbox(schema, () -> DriverManager.getConnection(url))) {
      db.assertPromise();
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "windows-1252, false"})
  void aSeedScriptRunsAsManagementStudioWritesIt(String charset, boolean mark, @TempDir Path folder)
      throws Exception {
    String script =
        """
        USE [Bank]
        GO
        SET IDENTITY_INSERT [dbo].[Card] ON
        INSERT [dbo].[Card] ([Id], [Holder]) VALUES (7, N'Jüri; go')
        INSERT INTO Card (Id, Holder) VALUES (8, 'x') -- a comment
        UPDATE Card SET Holder = 'y' WHERE Id = 8
        SET IDENTITY_INSERT [dbo].[Card] OFF
        """;
    Path file =
        Files.writeString(
            folder.resolve("seed.sql"),
            (mark ? "\uFEFF" : "") + script.replace("\n", "\r\n"),
            Charset.forName(charset));

    Sandbox db = seeded(file);

    assertThat(db.rows("SELECT Holder FROM Card ORDER BY Id")).containsExactly("Jüri; go", "y");
    assertThat(text(db.insert("dbo.Card"), "id")).isEqualTo("9");
  }

  @Test
  void aBadSeedScriptIsRefusedWithItsLine(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("seed.sql"), "-- cards\n\nINSERT INTO Cards VALUES (1)");

    assertThatThrownBy(() -> seeded(file))
        .hasMessageStartingWith(file + ":[3,1] Table \"Cards\" not found");
    assertThatThrownBy(() -> seeded(folder.resolve("absent.sql")))
        .hasMessageContaining("neither a file nor on the test classpath");
  }

  private static Sandbox seeded(Path script) throws SQLException {
    return Sandbox.embedded(
        Schemas.read(Dialects.SQLSERVER, BANK).value(),
        Settings.of(Map.of("seedScript", script.toString())));
  }

  @Test
  void aDefaultDateWithSlashesIsReadAsSqlServerReadsIt() throws SQLException {
    try (Sandbox db =
        Sandbox.embedded(
            Dialects.SQLSERVER, "CREATE TABLE t (d DATE NOT NULL DEFAULT ('1/2/1900'))")) {
      assertThat(Sandbox.text(db.insert("t"), "d")).isEqualTo("1900-01-02");
    }
  }
}
