package dev.fixturegen.core.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.fixturegen.core.schema.catalog.LiveSchema;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.testing.Impostor;
import dev.fixturegen.rows.testing.Pinned;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the catalog queries on tables that have the columns of Microsoft's {@code sys} views. */
class SqlServerCatalogTest {
  private static final Path FOLDER = Path.of("src/test/resources/dev/fixturegen/core/schema");

  private final List<String> sent = new ArrayList<>();
  private Connection h2;
  private Connection server;

  @BeforeEach
  void start() throws Exception {
    h2 = DriverManager.getConnection("jdbc:h2:mem:;DATABASE_TO_UPPER=FALSE");
    run(Files.readString(FOLDER.resolve("sqlserver-sys.sql")));
    server = Impostor.of(h2, sent);
  }

  @AfterEach
  void stop() throws SQLException {
    h2.close();
  }

  @Test
  void givesTheModelThatTheCatalogDescribes() throws Exception {
    Schema schema = LiveSchema.read(server, List.of());

    assertThat(Outline.tableNames(schema))
        .containsExactly("Sales.Order Line", "dbo.Customer", "dbo.Names");
    assertThat(Outline.of(schema, "dbo.Customer"))
        .containsExactly(
            "Id int not null IDENTITY_ALWAYS",
            "Name nvarchar(40)",
            "Code varchar(8) not null",
            "Notes nvarchar",
            "Twice int COMPUTED = [Id]*(2)",
            "Version rowversion(8) not null SYSTEM",
            "Node hierarchyid",
            "Since datetime2 not null SYSTEM",
            "primary PK__Customer__3214EC07 [Id]",
            "unique UX_Name [Name] where [Name] IS NOT NULL");
    assertThat(Outline.of(schema, "Sales.Order Line"))
        .containsExactly(
            "No int not null = NEXT VALUE FOR [Sales].[Tickets]",
            "Line tinyint unsigned not null",
            "Customer int",
            "Amount smallint not null = 1",
            "Price decimal(9,2) not null",
            "primary PK_Line [Line, No]",
            "foreign FK_Customer [Customer] dbo.Customer [Id] SET_NULL",
            "check CK_Price [Price]>=(0)",
            "check positive [Amount] > 0");
    assertThat(schema.table(new QualifiedName("dbo", "Names")).orElseThrow().viewQuery())
        .isEqualTo("SELECT Name FROM Customer");
    assertThat(schema.sequences())
        .containsExactly(new Sequence(new QualifiedName("Sales", "Tickets"), 100, 2));
    assertThat(Outline.routines(schema))
        .containsExactly(
            "PROCEDURE Sales.Settle(IN id int, INOUT total money(19,4)?)",
            "FUNCTION dbo.Half(IN n int) decimal(8,2)",
            "PROCEDURE dbo.Tick()");
  }

  @Test
  void aDisabledForeignKeyDemandsNoParentAndTakesNoAction() throws Exception {
    run("UPDATE sys.foreign_keys SET is_disabled = 1");

    Schema schema = LiveSchema.read(server, List.of());

    assertThat(schema.table(new QualifiedName("Sales", "Order Line")).orElseThrow().foreignKeys())
        .extracting(ForeignKey::enforced, ForeignKey::onDelete)
        .containsExactly(tuple(false, ForeignKey.Action.NO_ACTION));
  }

  @Test
  void takesInTheParentsOfAChosenSchema() throws Exception {
    assertThat(Outline.tableNames(LiveSchema.read(server, List.of("sales"))))
        .containsExactly("Sales.Order Line", "dbo.Customer");
  }

  @ParameterizedTest
  @CsvSource({
    "check_constraints, CK_Price",
    "default_constraints, Sales.Order Line.No",
    "computed_columns, dbo.Customer.Twice"
  })
  void refusesToGoOnWithoutADefinitionThatIsHidden(String view, String object) throws Exception {
    run("UPDATE sys." + view + " SET definition = NULL");

    assertThatThrownBy(() -> LiveSchema.read(server, List.of()))
        .hasMessageContainingAll(object, "VIEW DEFINITION");
  }

  @Test
  void showsAGraphTablesPseudoColumnsInPlaceOfItsInternalOnes() throws Exception {
    addGraph();

    Schema schema = LiveSchema.read(server, List.of());

    assertThat(Outline.of(schema, "dbo.Person"))
        .containsExactly(
            "$node_id nvarchar(1000) not null SYSTEM",
            "Rest xml SYSTEM",
            "unique Person$node_id [$node_id]");
    assertThat(Outline.of(schema, "dbo.LivesIn"))
        .containsExactly(
            "$edge_id nvarchar(1000) not null SYSTEM",
            "$from_id nvarchar(1000) not null",
            "$to_id nvarchar(1000) not null",
            "unique LivesIn$edge_id [$edge_id]",
            "unique Once [$from_id, $to_id]",
            "foreign LivesIn$from_id [$from_id] dbo.Person [$node_id]",
            "foreign LivesIn$to_id [$to_id] dbo.Town [$node_id]");
  }

  @Test
  void sendsThePinnedQueries() throws Exception {
    addGraph();
    LiveSchema.read(server, List.of());
    LiveSchema.state(server, List.of());

    Pinned.assertSame(
        "catalog.sql", sent.stream().distinct().map(sql -> sql.replaceAll("--.*\n", "")).toList());
  }

  private void addGraph() throws Exception {
    run(Files.readString(FOLDER.resolve("sqlserver-graph.sql")).replace("#", "0A".repeat(16)));
  }

  private void run(String sql) throws SQLException {
    try (Statement statement = h2.createStatement()) {
      statement.execute(sql);
    }
  }
}
