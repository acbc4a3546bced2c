package dev.fixturegen.core.sample.copy;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.TEN;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.database.sqlserver.SqlServerSamples;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.sample.draft.RuleDraft;
import dev.fixturegen.core.sample.mask.SourceValue;
import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.core.sample.rule.RuleFile;
import dev.fixturegen.core.sample.rule.Selection;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.sample.SampleDatabase;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Pinned;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScriptedSqlServer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Pins what a run sends to SQL Server, since no such server runs with these tests. */
class SqlServerSampleTest {
  private static final Position RULE = Position.startOf(Path.of("rules"));
  private static final String SCHEMA =
      """
      CREATE SEQUENCE Sales.Numbers START WITH 1
      CREATE TABLE Sales.Shop (Id INT IDENTITY CONSTRAINT PK_Shop PRIMARY KEY, Name NVARCHAR(MAX) NOT NULL, Opened DATETIME NULL, Version ROWVERSION)
      CREATE TABLE Sales.Sale (
        No INT NOT NULL DEFAULT NEXT VALUE FOR Sales.Numbers, Price MONEY NULL CONSTRAINT CK_Price CHECK (Price > 0), Seen DATETIME2(3) NULL,
        Shop INT NOT NULL CONSTRAINT FK_Shop REFERENCES Sales.Shop ON DELETE CASCADE, Till NVARCHAR(20) NULL)
      CREATE TABLE Sales.Sum (Part INT NULL, Twice AS Part * 2, Shop AS Part + 1 PERSISTED CONSTRAINT FK_Sum REFERENCES Sales.Shop, Code AS ISNULL(Part, 0) PERSISTED CONSTRAINT PK_Sum PRIMARY KEY)
      CREATE UNIQUE INDEX UX_Seen ON Sales.Sale (Seen) WHERE Seen IS NOT NULL
      """;

  private final Schema schema = Schemas.clean(Schemas.read(Dialects.SQLSERVER, SCHEMA));
  private final Table sale = schema.tables().get(0);
  private final Table shop = schema.tables().get(1);
  private final ScriptedSqlServer production = new ScriptedSqlServer(schema.tables());
  private final ScriptedSqlServer migrated = new ScriptedSqlServer(schema.tables());

  @Test
  void areThePinnedOnes() throws Exception {
    production.answer("), DB_NAME()", "host", "production");
    production.answer("snapshot_isolation_state", 1, false);
    Source source = new Source(production.connect(), schema);
    source.check(List.of(new Selection(sale, "Price > 5", 0, RULE)));

    List<String> sent = new ArrayList<>(production.sent());
    sent.addAll(reads(source.database()));
    sent.addAll(definitions(source.database()));
    sent.addAll(writes(source));
    sent.addAll(counts());

    Pinned.assertSame("samples.sql", sent.stream().distinct().toList());
  }

  @Test
  void aTargetInTheSourcesAvailabilityGroupIsRefused() throws Exception {
    production.answer("), DB_NAME()", "secondary", "bank");
    production.answer("snapshot_isolation_state", 1, false);
    migrated.answer("), DB_NAME()", "primary", "bank");
    List.of(production, migrated).forEach(server -> server.answer("group_database_id", "5B1F"));
    Source source = new Source(production.connect(), schema);

    assertThatThrownBy(
            () -> new SampleTarget(migrated.connect(), source, new Overwrite(true, "bank")))
        .hasMessageStartingWith("The target is the source's primary or replica");
  }

  private List<String> reads(Database database) {
    List<SourceValue> fields =
        List.of(
            new SourceValue(List.of(), Place.of(sale, "Seen"), true),
            new SourceValue(sale.foreignKeys(), Place.of(shop, "Name"), false));
    SourceQuery sales = new SourceQuery(database, sale, fields, true);
    SourceQuery shops =
        new SourceQuery(
            database, shop, List.of(new SourceValue(List.of(), Place.of(shop, "Id"), false)), true);
    return Stream.of(
            sales.of(new Selection(sale, "Price > 5", 0, RULE)),
            sales.of(sale.columns().subList(0, 2), List.of(List.of(ONE, TEN), List.of(TEN, ONE))),
            shops.of(new Selection(shop, "", 10, RULE)),
            shops.of(shop.keyColumns(), List.of(List.of(ONE), List.of(TEN))),
            LeakScan.query(database, Place.of(shop, "Name")))
        .map(Sql::text)
        .toList();
  }

  private List<String> counts() throws SQLException {
    ScriptedSqlServer counted = new ScriptedSqlServer(schema.tables());
    RuleDraft.missingFrom(
        new RuleFile(RULE.file(), List.of(), List.of(), List.of()),
        Database.on(counted.connect(), schema));
    return counted.sent();
  }

  private List<String> definitions(Database database) {
    ServerDdl ddl = new SqlServerSamples().ddl(schema);
    return Stream.concat(
            ddl.drop(List.of(database.target(sale), database.target(shop))).stream(),
            ddl.create().stream().map(ServerDdl.DdlStep::sql))
        .toList();
  }

  /** Fills a target that holds rows, and draws from it. */
  private List<String> writes(Source source) throws SQLException {
    migrated.answer("), DB_NAME()", "host", "sample");
    migrated.answer("SELECT TOP (1) 1 FROM [Sales].[Sale]", "1");
    migrated.answer("sys.foreign_keys", "DISABLE TRIGGER [Log]", "ENABLE TRIGGER [Log]");
    migrated.answer("history_table_id", "[Sales].[Shop]", "[Sales].[ShopHistory]");
    migrated.answer("SELECT COUNT(*)", "2");
    SampleTarget target =
        new SampleTarget(migrated.connect(), source, new Overwrite(false, "sample"));
    Database database = target.begin(List.of(shop, sale), line -> {});
    RowWriter shops = new RowWriter(database, shop, shop.columns().subList(0, 3));
    shops.add(new Object[] {ONE, "a", null});
    shops.flush();
    RowWriter sales = new RowWriter(database, sale, sale.columns().subList(0, 2));
    sales.add(new Object[] {ONE, TEN});
    sales.add(new Object[] {TEN, new BigDecimal("1.25")});
    sales.flush();
    migrated.answer("SELECT * FROM fixturegen_sample", 1);
    target.finish(List.of(shop, sale));
    new SampleDatabase(migrated.connect(), schema).draw(sale, sale.columns(), 2, 0);
    return migrated.sent();
  }
}
