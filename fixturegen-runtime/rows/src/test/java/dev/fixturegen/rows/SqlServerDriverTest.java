package dev.fixturegen.rows;

import static java.lang.reflect.Proxy.newProxyInstance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Statements;
import dev.fixturegen.rows.internal.fill.Suggestions;
import dev.fixturegen.rows.internal.insert.RetryingInserter;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Impostor;
import dev.fixturegen.rows.testing.Schemas;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.h2.api.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No SQL Server runs here. These fakes behave as its reference and its driver's code say. */
class SqlServerDriverTest {
  private static final Schema EMPTY =
      new Schema(Dialects.SQLSERVER, List.of(), List.of(), List.of());

  /** An answer to a call, which may throw. */
  private interface Behaviour {
    Object answer(String method) throws SQLException;
  }

  /**
   * The driver throws an error when it reaches it, and drops one that lies among rows which are
   * closed unread.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anErrorAfterTheFirstResultIsNotLost(boolean amongRows) throws SQLException {
    SQLException error = new SQLException("Divide by zero error encountered.", "S0001", 8134);
    AtomicInteger rows = new AtomicInteger();
    ResultSet printed =
        fake(
            ResultSet.class,
            method ->
                switch (method) {
                  case "getMetaData" -> fake(ResultSetMetaData.class, any -> 3);
                  case "next" -> {
                    if (amongRows && rows.get() > 1) {
                      throw error;
                    }
                    yield rows.incrementAndGet() < 3;
                  }
                  default -> null;
                });
    PreparedStatement batch =
        fake(
            PreparedStatement.class,
            method ->
                switch (method) {
                  case "execute" -> true;
                  case "getResultSet" -> printed;
                  case "getUpdateCount" -> -1;
                  case "getMoreResults" -> {
                    if (!amongRows) {
                      throw error;
                    }
                    yield false;
                  }
                  default -> null;
                });
    Connection connection = connection("Microsoft JDBC Driver 13.6 for SQL Server", batch);

    assertThatThrownBy(
            () -> Database.on(connection, EMPTY).statements().execute(Sql.of("EXEC report")))
        .isSameAs(error);
    assertThatThrownBy(() -> Statements.run(connection, "EXEC report")).isSameAs(error);
  }

  @Test
  void jtdsIsNamedBeforeAMethodThatItLacksIsCalled() {
    Connection jtds = connection("jTDS Type 4 JDBC Driver for MS SQL Server and Sybase", null);

    assertThatThrownBy(() -> Database.on(jtds, EMPTY))
        .isInstanceOf(SQLException.class)
        .hasMessageContainingAll("jTDS", "mssql-jdbc");
  }

  @Test
  void anUntrustedCertificateIsExplainedAndNoOtherFailureIs() {
    String url = "jdbc:sqlserver://db;databaseName=bank";

    assertThat(
            DatabaseProduct.adviceOn(
                url,
                "The driver could not establish a secure connection to SQL Server. Error: PKIX path building failed"))
        .get()
        .asString()
        .contains("trustStore", "trustServerCertificate=true")
        .doesNotContain("encrypt=false");
    assertThat(DatabaseProduct.adviceOn(url, "Login failed for user 'sa'.")).isEmpty();
    assertThat(DatabaseProduct.adviceOn("jdbc:postgresql://db/bank", "PKIX path building failed"))
        .isEmpty();
  }

  /** H2 plays the server, with its catalog's views and a trigger that does what T-SQL's would. */
  @Test
  void aRowOfAKeylessTableIsFoundAfterATriggerHasChangedIt() throws SQLException {
    String script = "CREATE TABLE dbo.Audit (Note varchar(20) NOT NULL)";
    Schema schema = Schemas.clean(Schemas.read(Dialects.SQLSERVER, script));
    try (Connection h2 =
        DriverManager.getConnection("jdbc:h2:mem:;MODE=MSSQLServer;DATABASE_TO_UPPER=FALSE")) {
      Statements.run(
          h2,
          """
          CREATE SCHEMA dbo; CREATE SCHEMA sys; %s; INSERT INTO dbo.Audit VALUES ('LATE');
          CREATE ALIAS OBJECT_ID FOR 'java.util.regex.Matcher.quoteReplacement';
          CREATE TABLE sys.triggers AS SELECT 1 object_id, '[dbo].[Audit]' parent_id, 0 is_instead_of_trigger, 0 is_disabled;
          CREATE TABLE sys.trigger_events AS SELECT 1 object_id, 'INSERT' type_desc;
          CREATE TRIGGER dbo.shout AFTER INSERT ON dbo.Audit CALL '%s'"""
              .formatted(script, Shout.class.getName()));
      List<String> sent = new ArrayList<>();
      Database database = Database.on(Impostor.of(h2, sent), schema);
      RetryingInserter inserter =
          new RetryingInserter(
              database, Sandbox.NO_SETTINGS, "page", Suggestions.NONE, table -> {});

      List<Row> stored =
          inserter.insert(schema.tables().get(0), Map.of("Note", "late"), key -> false);

      assertThat(stored).extracting(Row::values).containsExactly(Map.of("Note", "LATE"));
      assertThat(database.statements().number(Sql.of("SELECT COUNT(*) FROM dbo.Audit")))
          .contains(BigDecimal.valueOf(2));
      assertThat(sent).anyMatch(sql -> sql.endsWith("WITH (TABLOCKX, HOLDLOCK)"));
    }
  }

  /** Puts every note in upper case. */
  public static final class Shout implements Trigger {
    @Override
    public void fire(Connection connection, Object[] before, Object[] after) throws SQLException {
      Statements.run(connection, "UPDATE dbo.Audit SET Note = UPPER(Note)");
    }
  }

  private static Connection connection(String driver, PreparedStatement statement) {
    DatabaseMetaData server =
        fake(
            DatabaseMetaData.class,
            method -> method.equals("getDriverName") ? driver : "Microsoft SQL Server");
    return fake(
        Connection.class,
        method ->
            switch (method) {
              case "getMetaData" -> server;
              case "prepareStatement", "createStatement" -> statement;
              default -> throw new AbstractMethodError(method);
            });
  }

  private static <T> T fake(Class<T> type, Behaviour behaviour) {
    return type.cast(
        newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> behaviour.answer(method.getName())));
  }
}
