package dev.fixturegen.core.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.schema.Schemas;
import dev.fixturegen.core.testing.SqlFluff;
import dev.fixturegen.db.internal.call.RoutineCall;
import dev.fixturegen.db.internal.call.SideEffects;
import dev.fixturegen.db.internal.query.Condition;
import dev.fixturegen.db.internal.query.Field;
import dev.fixturegen.db.internal.query.Fields;
import dev.fixturegen.db.internal.query.Query;
import dev.fixturegen.db.internal.query.Relations;
import dev.fixturegen.db.internal.query.Select;
import dev.fixturegen.db.internal.schema.Dialect;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pins the queries and calls that tables send to SQL Server, since none runs with these tests. */
class SqlServerQueriesTest {
  private static final String SCHEMA =
      """
      CREATE TABLE Shop (Id INT PRIMARY KEY, Name NVARCHAR(20) NULL, Code CHAR(4) NOT NULL)
      CREATE TABLE Sale (Id INT PRIMARY KEY, Shop INT NOT NULL REFERENCES Shop, Price MONEY NOT NULL)
      GO
      CREATE FUNCTION Fee (@amount DECIMAL(9,2), @rate INT = 2) RETURNS INT AS BEGIN RETURN 1 END
      GO
      CREATE PROCEDURE Settle @shop VARCHAR(9), @dry BIT = 0, @total DECIMAL(9,2) OUTPUT AS RETURN 0
      """;
  private static final String PINNED =
      """
      SELECT COUNT(*) FROM [dbo].[Shop] t0 WHERE RTRIM(CAST(t0.[Code] AS nvarchar(max))) LIKE ? ESCAPE '!' AND EXISTS (SELECT 1 FROM [dbo].[Sale] t1 WHERE t1.[Shop] = t0.[Id] AND t1.[Price] BETWEEN ? AND ?)
      -- ![a]%, 1, 10
      SELECT t0.[Price], t1.[Name] FROM [dbo].[Sale] t0 JOIN [dbo].[Shop] t1 ON t1.[Id] = t0.[Shop] WHERE (NOT ((t1.[Name] = ? OR t1.[Name] = ?)) OR t1.[Name] IS NULL) ORDER BY CASE WHEN t1.[Name] IS NULL THEN 1 ELSE 0 END DESC, t1.[Name] DESC, t0.[Id]
      -- a, b
      SELECT [dbo].[Fee](?, DEFAULT)
      -- 10
      DECLARE @result int; DECLARE @argument0 nvarchar(max) = ?; DECLARE @argument2 decimal(9,2) = ?; EXEC @result = [dbo].[Settle] @argument0, DEFAULT, @argument2 OUTPUT; SELECT @argument2, @result
      -- a, NULL as NVARCHAR
      SELECT m.definition FROM sys.sql_modules AS m JOIN sys.objects AS o ON o.object_id = m.object_id WHERE o.name = ?
      -- Settle
      """;

  @Test
  void areThePinnedOnes() throws SQLException {
    ScriptedSqlServer server = new ScriptedSqlServer("Shop", "Sale");
    Sandbox db =
        new Sandbox(Schemas.clean(Schemas.read(Dialect.SQLSERVER, SCHEMA)), server::connect);
    Fields shops = new Fields(new Relations(db.schema), db.table("Shop"));
    Fields sales = new Fields(new Relations(db.schema), db.table("Sale")).joining("shop");

    Select.count(
        db.database,
        new Query(
            shops.first(),
            shops.named(),
            List.of(),
            List.of(
                filter(shops.one("code"), "like", "[a]%"),
                filter(shops.one("price"), "between", BigDecimal.ONE, BigDecimal.TEN)),
            List.of()));
    Select.stream(
        db.database,
        new Query(
            sales.first(),
            sales.named(),
            List.of(sales.one("price"), sales.one("name")),
            List.of(filter(sales.one("name"), "not in", "a", "b")),
            List.of(new Query.Order(sales.one("name"), true))),
        row -> true);
    RoutineCall.run(db.database, db.schema.routines().get(0), Map.of("amount", BigDecimal.TEN));
    RoutineCall.run(db.database, db.schema.routines().get(1), Map.of("shop", "a"));
    new SideEffects(db.database, db.schema.routines().get(1));

    assertThat(String.join("\n", server.transcript) + "\n").isEqualTo(PINNED);
  }

  @Test
  void areValidTSql(@TempDir Path folder) throws Exception {
    // sqlfluff's grammar lacks DEFAULT as an argument.
    SqlFluff.assertValid(
        PINNED.replace(", DEFAULT", "").lines().filter(line -> !line.startsWith("--")).toList(),
        folder);
  }

  private static Query.Filter filter(Field field, String condition, Object... operands) {
    return new Query.Filter(field, Condition.named(condition).orElseThrow(), List.of(operands));
  }
}
