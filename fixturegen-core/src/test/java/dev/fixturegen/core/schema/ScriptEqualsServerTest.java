package dev.fixturegen.core.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.schema.catalog.LiveSchema;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import dev.fixturegen.rows.testing.Shared;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Real servers run the same scripts that we read, and must end with the same model. */
class ScriptEqualsServerTest {
  private static final Pattern SQL =
      Pattern.compile("\"(expression|predicate|viewQuery)\": \"((?:[^\"\\\\]|\\\\.)*+)\"");

  @ParameterizedTest
  @CsvSource({
    "POSTGRESQL, sakila-pg/postgres-sakila-schema.sql",
    "POSTGRESQL18, sakila-pg/postgres-sakila-schema.sql",
    "POSTGRESQL, chinook-pg/Chinook_PostgreSql.sql",
    "MARIADB, sakila-mysql/mysql-sakila-schema.sql",
    "MYSQL, sakila-mysql/mysql-sakila-schema.sql",
    "MARIADB, chinook-mysql/Chinook_MySql.sql"
  })
  void forPublicSchemas(Server server, String script) throws Exception {
    compare(server, Shared.path("schemas/" + script));
  }

  @ParameterizedTest
  @CsvSource({
    "POSTGRESQL, odd-postgresql.sql",
    "POSTGRESQL18, odd-postgresql.sql",
    "MARIADB, odd-mysql.sql",
    "H2, odd-h2.sql",
    "SQLSERVER, odd-sqlserver.sql"
  })
  void forOddScripts(Server server, String script) throws Exception {
    compare(server, Path.of(getClass().getResource(script).toURI()));
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL18", "MYSQL"})
  void forTheDefinitionsOfNewerServers(Server server) throws Exception {
    compare(
        server,
        Path.of(
                "../fixturegen-runtime/rows/src/test/resources/rows/newer-"
                    + server.dialect().name()
                    + ".sql")
            .toAbsolutePath());
  }

  /** The standard information schema hides constraints from a user who may only read. */
  @ParameterizedTest
  @CsvSource({"POSTGRESQL, odd-postgresql.sql", "MARIADB, odd-mysql.sql"})
  void forAUserWhoMayOnlyRead(Server server, String script) throws Exception {
    try (ScratchDatabase database = server.create();
        ReadingUser reader = new ReadingUser(server, database)) {
      Clients.load(server, database, Path.of(getClass().getResource(script).toURI()));
      try (Connection owner = database.connect();
          Connection limited = DriverManager.getConnection(reader.url())) {
        assertThat(SchemaJson.write(withoutRoutines(LiveSchema.read(limited, List.of()))))
            .isEqualTo(SchemaJson.write(withoutRoutines(LiveSchema.read(owner, List.of()))));
      }
    }
  }

  private static Schema withoutRoutines(Schema schema) {
    return new Schema(schema.dialect(), schema.tables(), schema.sequences(), List.of());
  }

  private static void compare(Server server, Path script) throws Exception {
    try (ScratchDatabase database = server.create()) {
      Clients.load(server, database, script);
      Schema live;
      try (Connection connection = database.connect()) {
        live = LiveSchema.read(connection, List.of());
      }

      assertThat(outline(Schemas.clean(Schemas.read(script))))
          .containsExactlyElementsOf(outline(live));
      if (server == Server.POSTGRESQL || server == Server.MARIADB) {
        Schema dumped = Schemas.clean(Schemas.read(null, Clients.dump(server, database)));
        assertThat(text(dumped)).containsExactlyElementsOf(text(live));
      }
    }
  }

  /** A dump spells expressions as the server does, so all but the views' queries must be equal. */
  private static List<String> text(Schema schema) {
    return SchemaJson.write(withoutInferredTypes(schema))
        .lines()
        .map(line -> line.replaceFirst("\"viewQuery\".*", "view"))
        .toList();
  }

  /**
   * A server rewrites each expression and names the default schema, and some make up the names of
   * constraints, so against a handwritten script only the presence of these is compared.
   */
  private static List<String> outline(Schema schema) {
    boolean madeUpNames =
        schema.dialect().equals(Dialects.H2) || schema.dialect().equals(Dialects.SQLSERVER);
    String json = SQL.matcher(SchemaJson.write(withoutInferredTypes(schema))).replaceAll("$1");
    Stream<String> lines =
        json.replaceAll("\"schema\": \"(public|PUBLIC|dbo)\",\\s*", "")
            .replaceAll("\"expressions\": \\[.*?\"]", "expressions")
            .lines()
            .map(line -> line.strip().replaceFirst(",$", ""))
            .map(
                line ->
                    madeUpNames && !line.contains("\"type\"")
                        ? line.replaceFirst(
                            "\\{\"name\": \"[^\"]*\", (?=\"columns|expression)", "{")
                        : line);
    return lines.sorted().toList();
  }

  /** A script tells the names of a view's columns, but not always their exact types. */
  private static Schema withoutInferredTypes(Schema schema) {
    ColumnType any = ColumnType.of(ColumnType.Kind.OTHER, "any");
    List<Table> tables = new ArrayList<>();
    for (Table table : schema.tables()) {
      List<Column> columns =
          table.columns().stream()
              .map(
                  c ->
                      table.isView()
                              || (schema.dialect().equals(Dialects.SQLSERVER)
                                  && c.generation() == Column.Generation.COMPUTED)
                          ? new Column(c.name(), any, true, c.generation(), null)
                          : c)
              .toList();
      tables.add(
          new Table(
              table.name(),
              columns,
              table.primaryKey(),
              table.uniqueKeys(),
              table.foreignKeys(),
              table.checks(),
              table.viewQuery()));
    }
    return new Schema(schema.dialect(), tables, schema.sequences(), schema.routines());
  }
}
