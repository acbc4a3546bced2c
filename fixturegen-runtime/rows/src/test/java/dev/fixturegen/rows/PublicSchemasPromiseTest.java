package dev.fixturegen.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.TextFiles;
import dev.fixturegen.rows.internal.database.h2.H2Schema;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import dev.fixturegen.rows.testing.Shared;
import dev.fixturegen.rows.testing.SqlServerBatches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicSchemasPromiseTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adventureworks-mssql",
        "chinook-mssql",
        "chinook-mysql",
        "chinook-pg",
        "northwind-mssql",
        "pubs-mssql",
        "sakila-mssql",
        "sakila-mysql",
        "sakila-pg"
      })
  void everyTableTakesRowsOnTheEmbeddedDatabaseWithNoConstraintDropped(String name)
      throws SQLException {
    Schema schema = Schemas.read(Shared.path("schemas/" + name)).value();
    H2Schema definition = new H2Schema(schema);
    try (Sandbox db =
        new Sandbox(
            schema, () -> DriverManager.getConnection("jdbc:h2:mem:" + definition.urlSettings()))) {
      List<String> gaps = definition.create(db.connection);

      assertThat(gaps).allMatch(gap -> gap.startsWith("view ") || gap.startsWith("formula "));
      db.assertPromise();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "POSTGRESQL, chinook-pg",
    "POSTGRESQL, sakila-pg",
    "POSTGRESQL18, sakila-pg",
    "MYSQL, sakila-mysql",
    "MARIADB, chinook-mysql",
    "MARIADB, sakila-mysql",
    "SQLSERVER, adventureworks-mssql",
    "SQLSERVER, chinook-mssql",
    "SQLSERVER, northwind-mssql",
    "SQLSERVER, pubs-mssql",
    "SQLSERVER, sakila-mssql"
  })
  void everyTableTakesRowsOnItsOwnServer(Server server, String name) throws Exception {
    Path folder = Shared.path("schemas/" + name);
    try (ScratchDatabase scratch = server.create()) {
      scratch.run(statements(folder, server));
      try (Sandbox db = new Sandbox(Schemas.read(folder).value(), scratch::connect)) {
        db.assertPromise();
      }
    }
  }

  /** The script without its own choice of database, cut where the server's client would cut it. */
  private static String[] statements(Path folder, Server server) throws IOException {
    Path file;
    try (Stream<Path> files = Files.list(folder)) {
      file = files.findFirst().orElseThrow();
    }
    if (server == Server.SQLSERVER) {
      return SqlServerBatches.of(file).toArray(String[]::new);
    }
    String script =
        TextFiles.read(file)
            .replace("\r", "")
            .replaceAll("(?m)^((DROP|CREATE) (DATABASE|SCHEMA)|USE|\\\\c) .*$", "")
            .replace("sakila.", "")
            .replaceAll("(TO|FROM) postgres;", "$1 CURRENT_USER;");
    if (server.dialect().equals(Dialects.POSTGRESQL)) {
      return new String[] {script};
    }
    List<String> statements = new ArrayList<>();
    for (String section : ("DELIMITER ;\n" + script).split("(?m)^DELIMITER ")) {
      String[] parts = section.split("\\s*\n", 2);
      if (parts.length == 2) {
        statements.addAll(List.of(parts[1].split("(?m)" + Pattern.quote(parts[0]) + "[ \t]*$")));
      }
    }
    return statements.stream().filter(statement -> !statement.isBlank()).toArray(String[]::new);
  }
}
