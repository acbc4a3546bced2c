package dev.fixturegen.rows;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each test on every server, and on the embedded stand-in for SQL Server. */
@ParameterizedClass
@ValueSource(
    strings = {"EMBEDDED", "H2", "POSTGRESQL", "POSTGRESQL18", "MARIADB", "MYSQL", "SQLSERVER"})
abstract class OnEveryServer {
  /** Making a database is slow, so a class's tests share one and name their tables apart. */
  private static ScratchDatabase scratch;

  @Parameter String site;
  Sandbox db;

  @AfterEach
  void disconnect() throws SQLException {
    if (db != null) {
      db.close();
    }
  }

  @AfterParameterizedClassInvocation(injectArguments = false)
  static void dropDatabase() throws SQLException {
    if (scratch != null) {
      scratch.close();
      scratch = null;
    }
  }

  Dialect dialect() {
    return site.equals("EMBEDDED") ? Dialects.SQLSERVER : Server.valueOf(site).dialect();
  }

  /**
   * Creates the tables. {@code SERIAL} is a numbered primary key, and {@code MOMENT} a timestamp.
   */
  void define(String portable) throws SQLException {
    String script = inDialect(portable);
    Schema schema = Schemas.clean(Schemas.read(dialect(), script));
    if (site.equals("EMBEDDED")) {
      db = Sandbox.embedded(schema, Sandbox.NO_SETTINGS);
      return;
    }
    if (scratch == null) {
      scratch = Server.valueOf(site).create();
    }
    scratch.run(script.strip().split(";\n"));
    db = new Sandbox(schema, scratch::connect);
  }

  private String inDialect(String script) {
    return switch (dialect().name()) {
      case "sqlserver" ->
          script
              .replace("SERIAL", "INT IDENTITY PRIMARY KEY")
              .replace("MOMENT", "DATETIME")
              .replace("LENGTH(", "LEN(");
      case "mysql" ->
          script
              .replace("SERIAL", "INT AUTO_INCREMENT PRIMARY KEY")
              .replace("MOMENT", "DATETIME")
              .replace('"', '`');
      default ->
          script
              .replace("SERIAL", "INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY")
              .replace("MOMENT", "TIMESTAMP");
    };
  }
}
