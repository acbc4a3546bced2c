package dev.fixturegen.rows.internal.isolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.database.Checkpoints;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.sqlserver.SqlServerProduct;
import dev.fixturegen.rows.testing.Pinned;
import dev.fixturegen.rows.testing.ScriptedSqlServer;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Pins what is sent to SQL Server for a copy and its reset. A scripted server answers. */
class SqlServerCopyTest {
  private static final String URL = "jdbc:sqlserver:scripted;databaseName=Bank;encrypt=true";
  private static final String NAME = "fixturegen_own_0123456789abcdef";

  private final ScriptedSqlServer server = new ScriptedSqlServer(List.of());
  private final Driver driver =
      (Driver)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {Driver.class},
              (proxy, method, arguments) ->
                  method.getName().equals("connect")
                          && arguments[0].toString().startsWith("jdbc:sqlserver:scripted")
                      ? server.connect()
                      : null);

  @BeforeEach
  void register() throws SQLException {
    DriverManager.registerDriver(driver);
    server.answer("SELECT DB_NAME()", "Bank");
  }

  @AfterEach
  void deregister() throws SQLException {
    DriverManager.deregisterDriver(driver);
  }

  @Test
  void theStatementsAreThePinnedOnes() throws Exception {
    server.answer("sys.database_files", "Bank's data", "1");
    server.answer("InstanceDefaultDataPath", "/data/");
    server.answer("sys.dm_exec_sessions", "fixturegen_own_00000000000000ff");
    server.answer("ff.sys.extended_properties", "fixturegen_own");
    server.answer("STRING_AGG", "[dbo].[Card]", "[Id], [Name]", "");
    server.answer("COUNT(*)", "2");
    server.answer("user_updates", "[dbo].[Card]", "before");
    server.answer("seed_value", "[dbo].[Card]", "3", "1", "1");
    server.answer(
        "DISABLE TRIGGER",
        "ALTER TABLE [dbo].[Card] DISABLE TRIGGER [Noted]",
        "ALTER TABLE [dbo].[Card] ENABLE TRIGGER [Noted]");
    DatabaseCopy copy = copy();
    copy.isEmpty();
    Checkpoints checkpoints = copy.checkpoints();
    checkpoints.push();
    server.answer("user_updates", "[dbo].[Card]", "after");
    server.answer("seed_value", "[dbo].[Card]", "9", "1", "1");
    checkpoints.restore();

    server.answer("seed_value", "[dbo].[Numbers]", "3", "0", "0");
    checkpoints.push();
    server.answer("seed_value", "[dbo].[Numbers]", "4", "0", "0");
    server.answer("STRING_AGG", "[dbo].[Scrap]", "[Id]", "");
    server.answer("SELECT QUOTENAME(k.name)", "[ToCard]");
    checkpoints.restore();
    copy.drop();

    assertThat(copy.login().url())
        .isEqualTo("jdbc:sqlserver:scripted;encrypt=true;databaseName=" + NAME);
    Pinned.assertSame("own.sql", server.sent());
  }

  @Test
  void aMissingRightIsNamed() {
    server.answer("HAS_PERMS_BY_NAME", "BACKUP DATABASE");

    assertThatThrownBy(this::copy).hasMessageContaining("lacks the right BACKUP DATABASE");
  }

  @Test
  void aRoutineThatWouldWriteTheOriginalIsNamed() {
    server.answer("sql_expression_dependencies", "Settle");

    assertThatThrownBy(this::copy).hasMessageContaining("Its name stands in Settle");
    assertThat(server.sent()).noneMatch(sql -> sql.startsWith("BACKUP"));
  }

  private DatabaseCopy copy() throws SQLException {
    return new SqlServerProduct()
        .copy(new DatabaseCopy.Request(new Login(URL, null, null), NAME, false, 20));
  }
}
