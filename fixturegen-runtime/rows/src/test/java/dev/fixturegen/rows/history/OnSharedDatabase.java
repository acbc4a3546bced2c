package dev.fixturegen.rows.history;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a database with older rows, and runs and neighbours to work on it. */
abstract class OnSharedDatabase {
  @TempDir Path folder;

  ScratchDatabase database;
  Schema schema;
  TestRun run;
  private final List<TestRun> runs = new ArrayList<>();
  private List<String> before;

  /** Statements end in a semicolon at the end of a line. The schema is what they create. */
  void define(Server server, String script, String... settings) throws SQLException {
    database = server.create();
    String[] statements = script.strip().split(";\n");
    database.run(statements);
    String definitions =
        Stream.of(statements)
            .filter(sql -> sql.matches("(?s)\\s*(CREATE|ALTER).*"))
            .collect(joining(server.dialect().equals(Dialects.MYSQL) ? "//\n" : ";\n"));
    schema =
        Schemas.read(
                server.dialect(),
                (server.dialect().equals(Dialects.MYSQL) ? "DELIMITER //\n" : "") + definitions)
            .value();
    before = contents();
    run = another("journals", settings);
  }

  TestRun another(String journals, String... settings) {
    runs.add(new TestRun(database.url(), schema, folder.resolve(journals), settings));
    return runs.get(runs.size() - 1);
  }

  /** Ends the page, which must leave every table as it was, and no journal. */
  void assertAsFound() throws Exception {
    assertThat(run.end()).isEmpty();
    assertUnchanged();
    assertThat(TestRun.files(run.journals)).isEmpty();
  }

  void assertUnchanged() throws SQLException {
    assertThat(contents()).isEqualTo(before);
  }

  @AfterEach
  void dropDatabase() throws SQLException {
    for (TestRun each : runs) {
      each.close();
    }
    if (database != null) {
      database.close();
    }
  }

  /** The drivers of MySQL cannot read every value that it stores. */
  private String everyCell(Table table) {
    return "SELECT %s FROM %s"
        .formatted(
            schema.dialect().equals(Dialects.MYSQL)
                ? table.columns().stream()
                    .map(column -> "HEX(CONCAT(" + column.name() + "))")
                    .collect(joining(", "))
                : "*",
            table.name().name());
  }

  private List<String> contents() throws SQLException {
    List<String> rows = new ArrayList<>();
    for (Table table : schema.tables()) {
      database.rows(everyCell(table)).forEach(row -> rows.add(table.name() + " " + row));
    }
    Collections.sort(rows);
    return rows;
  }
}
