package dev.fixturegen.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.ScriptDom;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Pinned;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.Shared;
import dev.fixturegen.rows.testing.SqlServerBatches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has Microsoft's parser read all the T-SQL that the product and its tests would send. */
class SqlServerSyntaxTest {
  private static final String ENGINE = "../fixturegen-runtime/rows/";

  /** For each kind of statement, a part of a pinned one and a near miss. */
  private static final String SLIPS =
      """
      DECLARE @inserted TABLE (       => DECLARE @inserted (
      = (SELECT k1 FROM @inserted)    => = SELECT k1 FROM @inserted
      INTO @inserted DEFAULT VALUES   => INTO @inserted VALUES ()
      [Card] ON;                      => [Card] = ON;
      SELECT TOP (10) [Id]            => SELECT [Id] TOP (10)
      UPDATE TOP (1)                  => UPDATE TOP 1
      DELETE TOP (1)                  => DELETE TOP 1
      NOCHECK CONSTRAINT [            => NO CHECK CONSTRAINT [
      WITH CHECK CHECK CONSTRAINT [   => WITH CHECK CONSTRAINT [
      @range_size = ?                 => @range_size = ? + 1
      (?, DEFAULT)                    => (?, DEFAULT 2)
      @argument2 OUTPUT               => OUTPUT @argument2
      ESCAPE '!'                      => ESCAPE
      ELSE 0 END DESC                 => ELSE 0 END DESC NULLS LAST
      o.is_ms_shipped = 0             => NOT o.is_ms_shipped
      DROP CONSTRAINT IF EXISTS       => DROP IF EXISTS CONSTRAINT
      DROP TABLE IF EXISTS            => DROP TABLE IF NOT EXISTS
      DROP SEQUENCE IF EXISTS         => DROP SEQUENCE IF NOT EXISTS
      CREATE SEQUENCE [               => CREATE SEQUENCE IF NOT EXISTS [
      NEXT VALUE FOR Sales.Numbers)   => NEXT VALUE OF Sales.Numbers)
      ] AS (                          => ] GENERATED ALWAYS AS (
      WHERE Seen IS NOT NULL          => WHERE LEN(Seen) > 0
      SET (SYSTEM_VERSIONING = OFF)   => SET SYSTEM_VERSIONING = OFF
      ISOLATION LEVEL SNAPSHOT        => ISOLATION LEVEL SNAPSHOT, READ ONLY
      ROW_NUMBER() OVER (             => ROW_NUMBER() OVER BY (
      SET XACT_ABORT ON               => SET XACT_ABORT = ON
      BEGIN TRANSACTION;              => BEGIN;
      """;

  private static ScriptDom parser;

  @BeforeAll
  static void setUpParser(@TempDir Path folder) throws Exception {
    parser = new ScriptDom(folder);
  }

  @Test
  void everyPinnedStatementIsValid() throws IOException {
    assertThat(pinned()).isNotEmpty();
    assertThat(parser.errors(pinned())).isEmpty();
  }

  @Test
  void aSlipInAnyKindOfStatementIsRejected() throws IOException {
    List<String> batches =
        pinned().entrySet().stream()
            .filter(file -> !file.getKey().contains("2019"))
            .flatMap(file -> Stream.of(file.getValue().split("\nGO\n")))
            .toList();
    Map<String, String> broken = new HashMap<>();
    for (String slip : SLIPS.lines().toList()) {
      String[] forms = slip.split(" +=> ", 2);
      List<String> holders = batches.stream().filter(batch -> batch.contains(forms[0])).toList();
      assertThat(holders).as(slip).isNotEmpty();
      broken.put(
          broken.size() + " " + forms[0].replaceAll("\\W", " "),
          holders.get(0).replace(forms[0], forms[1]));
    }

    assertThat(parser.errors(broken).stream().map(error -> error.substring(0, error.indexOf(':'))))
        .containsAll(broken.keySet());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../../../" + ENGINE + "src/test/resources/rows/odd-sqlserver.sql",
        "dev/fixturegen/core/schema/odd-sqlserver.sql",
        "dev/fixturegen/core/pages/routines-sqlserver.sql"
      })
  void theTestsOwnScriptsAreValid(String resource) throws IOException {
    String script = Files.readString(Path.of("src/test/resources", resource));

    assertThat(parser.errors(Map.of("script", String.join("\nGO\n", SqlServerBatches.all(script)))))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adventureworks-mssql/instawdb.sql",
        "chinook-mssql/Chinook_SqlServer.sql",
        "northwind-mssql/instnwnd.sql",
        "pubs-mssql/instpubs.sql",
        "sakila-mssql/sql-server-sakila-schema.sql"
      })
  void aPublicScriptCutDownForAServerIsValidAndGivesTheSameTables(String name) throws IOException {
    Path whole = Shared.path("schemas/" + name);
    String script = String.join("\nGO\n", SqlServerBatches.of(whole));

    assertThat(parser.errors(Map.of("script", script))).isEmpty();
    assertThat(Schemas.read(Dialects.SQLSERVER, script).value().tables())
        .isEqualTo(Schemas.read(whole).value().tables());
  }

  private static Map<String, String> pinned() throws IOException {
    Map<String, String> scripts = new HashMap<>();
    try (Stream<Path> files =
        Stream.concat(
            Files.list(Pinned.FOLDER), Files.list(Path.of(ENGINE).resolve(Pinned.FOLDER)))) {
      for (Path file : files.toList()) {
        scripts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return scripts;
  }
}
