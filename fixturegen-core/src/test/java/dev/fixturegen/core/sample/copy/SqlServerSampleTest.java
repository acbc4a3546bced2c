package dev.fixturegen.core.sample.copy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.sample.mask.Field;
import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.core.sample.rule.Selection;
import dev.fixturegen.core.schema.Schemas;
import dev.fixturegen.core.testing.Impostor;
import dev.fixturegen.core.testing.SqlFluff;
import dev.fixturegen.db.internal.schema.Dialect;
import dev.fixturegen.db.internal.schema.Schema;
import dev.fixturegen.db.internal.schema.Table;
import dev.fixturegen.db.internal.sql.Database;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pins what a run sends to SQL Server, since no such server runs with these tests. */
class SqlServerSampleTest {
  private static final Path PINNED =
      Path.of("src/test/resources/dev/fixturegen/core/sample/sqlserver.sql");

  /** Forms in Microsoft's reference that the grammar of sqlfluff 1.4 lacks. */
  private static final Pattern BEYOND_SQLFLUFF =
      Pattern.compile("NEXT VALUE FOR|] AS \\(|DROP CONSTRAINT IF EXISTS|DROP SEQUENCE IF EXISTS");

  private static final String SCHEMA =
      """
      CREATE SEQUENCE Sales.Numbers START WITH 1
      CREATE TABLE Sales.Shop (Id INT IDENTITY CONSTRAINT PK_Shop PRIMARY KEY, Name NVARCHAR(MAX) NOT NULL, Opened DATETIME NULL, Version ROWVERSION)
      CREATE TABLE Sales.Sale (
        No INT NOT NULL DEFAULT NEXT VALUE FOR Sales.Numbers, Price MONEY NULL CONSTRAINT CK_Price CHECK (Price > 0), Seen DATETIME2(3) NULL,
        Shop INT NOT NULL CONSTRAINT FK_Shop REFERENCES Sales.Shop ON DELETE CASCADE)
      CREATE TABLE Sales.Sum (Part INT NULL, Twice AS Part * 2)
      CREATE UNIQUE INDEX UX_Seen ON Sales.Sale (Seen) WHERE Seen IS NOT NULL
      """;

  @Test
  void areThePinnedOnes() throws Exception {
    Schema schema = Schemas.clean(Schemas.read(Dialect.SQLSERVER, SCHEMA));
    Table sale = schema.tables().get(0);
    Table shop = schema.tables().get(1);
    List<String> sent =
        new ArrayList<>(
            List.of(Identity.query(Dialect.SQLSERVER), Source.SNAPSHOT_STATE, Switches.SQLSERVER));
    try (Connection h2 = DriverManager.getConnection("jdbc:h2:mem:")) {
      Database database = new Database(Impostor.of(h2, new ArrayList<>()), schema);
      ServerDdl ddl = new ServerDdl(schema, Dialect.SQLSERVER);
      sent.addAll(ddl.drop(List.of(database.target(sale), database.target(shop))));
      ddl.create().forEach(step -> sent.add(step.sql()));
      List<Field> fields =
          List.of(
              new Field(List.of(), Place.of(sale, "Seen"), true),
              new Field(sale.foreignKeys(), Place.of(shop, "Name"), false));
      sent.add(
          new SourceQuery(database, sale, fields, true)
              .of(new Selection(sale, "Price > 5", 0, Position.startOf(PINNED)))
              .text());
      SourceQuery shops =
          new SourceQuery(
              database, shop, List.of(new Field(List.of(), Place.of(shop, "Id"), false)), true);
      sent.add(shops.of(new Selection(shop, "", 10, Position.startOf(PINNED))).text());
      sent.add(
          shops
              .of(shop.keyColumns(), List.of(List.of(BigDecimal.ONE), List.of(BigDecimal.TEN)))
              .text());
      sent.add(RowWriter.insert(database, shop, shop.columns().subList(0, 3), 2));
    }

    assertThat(String.join("\nGO\n", sent) + "\n").isEqualTo(Files.readString(PINNED));
  }

  @Test
  void areValidTSql(@TempDir Path folder) throws Exception {
    SqlFluff.assertValid(
        Stream.of(Files.readString(PINNED).split("\nGO\n"))
            .filter(BEYOND_SQLFLUFF.asPredicate().negate())
            .toList(),
        folder);
  }
}
