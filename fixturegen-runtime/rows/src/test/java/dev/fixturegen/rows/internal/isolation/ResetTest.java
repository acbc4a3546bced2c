package dev.fixturegen.rows.internal.isolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.CleanupMode;
import dev.fixturegen.rows.internal.scope.Scope;
import dev.fixturegen.rows.internal.scope.Session;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Making a copy is slow, so the tests of one server share it, as pages do. */
@ParameterizedClass
@EnumSource(Server.class)
class ResetTest {
  private static final String SCHEMA =
      """
      CREATE TABLE account (id SERIAL, name varchar(20) NOT NULL UNIQUE, balance int NOT NULL);
      CREATE TABLE booking (id SERIAL, account int NOT NULL, FOREIGN KEY (account) REFERENCES account (id) ON DELETE CASCADE);
      CREATE TABLE remark (booking int, note varchar(20), FOREIGN KEY (booking) REFERENCES booking (id) ON DELETE SET NULL);
      CREATE TABLE rate (currency varchar(3), amount decimal(8, 4));
      CREATE TABLE ticket (id SERIAL, note varchar(20));
      INSERT INTO account (name, balance) VALUES ('Ann', 10), ('Bob', 20);
      INSERT INTO booking (account) VALUES (1), (2);
      INSERT INTO remark VALUES (1, 'twin'), (1, 'twin'), (2, NULL);
      INSERT INTO rate VALUES ('EUR', 1), ('EUR', 1), ('USD', 0.9)""";

  private static final String[] TABLES = {"account", "booking", "remark", "rate", "ticket"};

  private static ScratchDatabase original;
  private static Schema schema;
  private static OwnRun run;
  private static PlainConnection application;
  private static List<String> start;

  @Parameter Server server;

  @BeforeParameterizedClassInvocation
  static void copy(Server server) throws SQLException {
    String script = inDialect(server, SCHEMA);
    original = server.create();
    original.run(script.split(";\n"));
    schema = Schemas.clean(Schemas.read(server.dialect(), script));
    run = new OwnRun(schema, original.url(), "lockTimeout", "1", "turnTimeout", "1");
    application = run.application();
    start = contents();
  }

  @AfterEach
  void isAsAtTheStart() throws SQLException {
    run.session.endSuite();
    assertThat(contents()).hasSize(10).isEqualTo(start);
    try (PlainConnection named = new PlainConnection(new Login(original.url(), null, null))) {
      assertThat(OwnRun.contents(named, TABLES)).isEqualTo(start);
    }
  }

  @AfterParameterizedClassInvocation(injectArguments = false)
  static void drop() throws SQLException {
    if (run != null) {
      application.close();
      run.close();
      original.close();
      run = null;
    }
  }

  @Test
  void aPageWithNoTableOfOursIsReset() throws SQLException {
    run.page(
        application,
        "UPDATE account SET name = 'Cy' WHERE id = 1",
        "UPDATE account SET name = 'Ann', balance = 0 WHERE id = 2",
        "INSERT INTO account (name, balance) VALUES ('Bob', 7)",
        "UPDATE rate SET amount = 2 WHERE currency = 'USD'",
        "INSERT INTO rate VALUES ('EUR', 1)");

    assertThat(contents()).isEqualTo(start);
  }

  @Test
  void cascadesAndTruncationsAreUndone() throws SQLException {
    run.page(application, "DELETE FROM account WHERE id = 1");
    assertThat(contents()).isEqualTo(start);

    run.page(application, "TRUNCATE TABLE rate");
    assertThat(contents()).isEqualTo(start);

    run.page(application, "TRUNCATE TABLE remark", "INSERT INTO remark VALUES (1, 'twin')");
    assertThat(contents()).isEqualTo(start);
  }

  @Test
  void everyPageDrawsTheSameNumbersThoughAnInsertWasRolledBack() throws SQLException {
    List<String> drawn = new ArrayList<>();
    for (int page = 0; page < 2; page++) {
      run.session.beginPage("Draws");
      drawn.add(newTicket());
      application.run("INSERT INTO account (name, balance) VALUES ('Cy', 0)");
      drawn.add(application.value("SELECT MAX(id) FROM account"));
      run.session.beginPage("RollsBack");
      application.jdbc().setAutoCommit(false);
      newTicket();
      application.run("INSERT INTO account (name, balance) VALUES ('Cy', 0)");
      application.jdbc().rollback();
      application.jdbc().setAutoCommit(true);
    }

    assertThat(drawn).containsExactly("1", "3", "1", "3");
  }

  @Test
  void eachPageStartsFromItsInnermostSuiteSetUp() throws SQLException {
    run.session.beginPage("Outer.SuiteSetUp");
    application.runAll(List.of("DELETE FROM account WHERE id = 1", "UPDATE rate SET amount = 3"));
    newTicket();
    run.session.keepPageForSuite();
    List<String> outer = contents();
    run.page(application, "DELETE FROM ticket", "DELETE FROM rate");
    assertThat(contents()).isEqualTo(outer).isNotEqualTo(start);

    run.session.beginPage("Outer.Inner.SuiteSetUp");
    assertThat(newTicket()).isEqualTo("2");
    run.session.keepPageForSuite();
    List<String> inner = contents();
    run.page(
        application,
        "TRUNCATE TABLE ticket",
        "INSERT INTO ticket (note) VALUES ('other')",
        "DELETE FROM account");
    assertThat(contents()).isEqualTo(inner);
    run.session.beginPage("Outer.Inner.Page");
    assertThat(newTicket()).isEqualTo("3");

    run.session.endSuite();
    run.session.beginPage("Other");
    assertThat(newTicket()).isEqualTo("1");
  }

  @Test
  void ourTablesWriteTheCopyAndRecordNothing() {
    Table booking = Catalog.tablesOf(schema).find("booking").get(0);
    Scope page = run.session.beginPage("Page");

    Row row = page.run((database, rows) -> rows.insert(booking, Map.of()));

    assertThat(row.values().get(booking.columns().get(0).name())).hasToString("3");
    assertThat(page.mode()).isEqualTo(CleanupMode.RESET);
  }

  @Test
  void anOpenTransactionIsNamedAndSpoilsNoPageUnnoticed() throws SQLException {
    application.jdbc().setAutoCommit(false);
    try {
      assertThatThrownBy(() -> run.page(application, "UPDATE account SET balance = 0"))
          .hasMessageMatching("(?i)Cannot reset.*transaction open on account\\b.* for 1 seconds.*");
      run.session.beginPage("Next");
      application.jdbc().commit();
      assertThatThrownBy(run.session::endPage)
          .hasMessageStartingWith("This test began on what an earlier one left.");
    } finally {
      application.jdbc().setAutoCommit(true);
    }
  }

  @Test
  void aTableThatAPageMadeIsDroppedAndOneOfSuiteSetUpIsReset() throws SQLException {
    run.session.beginPage("SuiteSetUp");
    application.runAll(List.of("CREATE TABLE staging (n int)", "INSERT INTO staging VALUES (1)"));
    run.session.keepPageForSuite();
    for (int page = 0; page < 2; page++) {
      run.page(application, "CREATE TABLE scrap (n int)", "INSERT INTO staging VALUES (2)");
    }
    assertThat(application.column("SELECT n FROM staging")).containsExactly("1");

    run.session.endSuite();
    assertThatThrownBy(() -> application.rows("SELECT * FROM staging"))
        .isInstanceOf(SQLException.class);
  }

  @Test
  void aChangeOfStructureFailsItsPageAndLaterOnesAreStillReset() throws SQLException {
    assertThatThrownBy(
            () -> run.page(application, "ALTER TABLE ticket ADD extra int", "DELETE FROM rate"))
        .hasMessageMatching("(?i)The structure of \\S*ticket\\S* has changed.*");
    run.page(application, "INSERT INTO ticket (extra) VALUES (1)");
    assertThat(contents()).isEqualTo(start);

    assertThatThrownBy(() -> run.page(application, "ALTER TABLE ticket DROP COLUMN extra"))
        .hasMessageContaining("has changed");
  }

  @Test
  void whatIsWrittenBetweenRunsStays() throws SQLException {
    run.page(application);
    application.run("INSERT INTO rate VALUES ('CHF', 1)");
    Session later = run.anotherSession();
    later.beginPage("Page");
    application.run("DELETE FROM rate");
    later.close();

    assertThat(application.value("SELECT COUNT(*) FROM rate")).isEqualTo("4");
    application.run("DELETE FROM rate WHERE currency = 'CHF'");
  }

  @Test
  void testsSideBySideTakeTurns() {
    run.session.beginPage("First");
    Session second = run.anotherSession();

    assertThatThrownBy(() -> second.beginPage("Second"))
        .hasMessageContaining("Another test of this JVM");

    run.session.endPage();
    second.beginPage("Second");
    second.close();
  }

  private static String newTicket() throws SQLException {
    application.run("INSERT INTO ticket (note) VALUES ('new')");
    return application.value("SELECT MAX(id) FROM ticket");
  }

  private static List<String> contents() throws SQLException {
    return OwnRun.contents(application, TABLES);
  }

  private static String inDialect(Server server, String script) {
    return script.replace(
        "SERIAL",
        switch (server) {
          case SQLSERVER -> "INT IDENTITY PRIMARY KEY";
          case MYSQL, MARIADB -> "INT AUTO_INCREMENT PRIMARY KEY";
          default -> "INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY";
        });
  }
}
