package dev.fixturegen.rows;

import dev.fixturegen.rows.internal.call.RoutineCall;
import dev.fixturegen.rows.internal.query.Condition;
import dev.fixturegen.rows.internal.query.JoinGraph;
import dev.fixturegen.rows.internal.query.Query;
import dev.fixturegen.rows.internal.query.QueryColumn;
import dev.fixturegen.rows.internal.query.QueryColumns;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Pinned;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScriptedSqlServer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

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
      GO
      CREATE TABLE Memo (Id INT PRIMARY KEY, Body NTEXT NULL, Photo IMAGE NULL, Form XML NULL, Made DATETIME NULL)
      GO
      CREATE FUNCTION Tops (@count INT) RETURNS TABLE AS RETURN SELECT TOP (@count) Id FROM Shop
      GO
      CREATE FUNCTION Whereabouts () RETURNS GEOGRAPHY AS BEGIN RETURN NULL END
      GO
      CREATE PROCEDURE Tag @ids IdList READONLY, @value SQL_VARIANT, @node HIERARCHYID OUTPUT AS RETURN 0
      """;

  @Test
  void areThePinnedOnes() throws Exception {
    Schema schema = Schemas.clean(Schemas.read(Dialects.SQLSERVER, SCHEMA));
    ScriptedSqlServer server = new ScriptedSqlServer(schema.tables());
    Sandbox db = new Sandbox(schema, server::connect);
    QueryColumns shops = new QueryColumns(new JoinGraph(db.schema), db.table("Shop"));
    QueryColumns sales =
        new QueryColumns(new JoinGraph(db.schema), db.table("Sale")).joining("shop");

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
    QueryColumns memos = new QueryColumns(new JoinGraph(db.schema), db.table("Memo"));
    Select.stream(
        db.database,
        new Query(
            memos.first(),
            memos.named(),
            List.of(memos.one("body")),
            List.of(
                filter(memos.one("body"), "between", "a", "b"),
                filter(memos.one("photo"), "like", "%a%"),
                filter(memos.one("made"), "like", "2058-03-%")),
            List.of(
                new Query.Order(memos.one("form"), false),
                new Query.Order(memos.one("photo"), false))),
        row -> true);
    Map<String, Object> given =
        Map.of("amount", BigDecimal.TEN, "shop", "a", "count", BigDecimal.ONE, "value", "b");
    schema.routines().forEach(routine -> RoutineCall.run(db.database, routine, given));
    db.database.routines().definitions("Settle");

    Pinned.assertSame("queries.sql", server.sent());
  }

  private static Query.Filter filter(QueryColumn field, String condition, Object... operands) {
    return new Query.Filter(field, Condition.named(condition).orElseThrow(), List.of(operands));
  }
}
