package dev.fixturegen.rows.history;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.call.RoutineCall;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.Environment;
import dev.fixturegen.rows.internal.scope.Session;
import dev.fixturegen.rows.internal.scope.TestRows;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.value.Literals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** One run of tests on a database that others use too, as a JVM of its own would make it. */
final class TestRun implements AutoCloseable {
  private static final Logger ENGINE = Logger.getLogger("dev.fixturegen.rows");

  final FaultyDataSource connections;
  final Session session;
  final Path journals;

  /** What the engine has logged. */
  final List<String> said = new CopyOnWriteArrayList<>();

  private final Schema schema;
  private final Handler listener =
      new Handler() {
        @Override
        public void publish(LogRecord line) {
          said.add(line.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  /** The settings are names and values in turn. */
  TestRun(String url, Schema schema, Path journals, String... settings) {
    this(url, new Environment(schema), journals, settings);
  }

  /** One of several runs of a JVM. */
  TestRun(String url, Environment environment, Path journals, String... settings) {
    this.schema = environment.schema();
    this.journals = journals;
    this.connections = new FaultyDataSource(url);
    Map<String, String> values = new HashMap<>(Map.of("journalDirectory", journals.toString()));
    for (int i = 0; i < settings.length; i += 2) {
      values.put(settings[i], settings[i + 1]);
    }
    environment.use(connections.dataSource());
    session = new Session(environment, () -> Settings.of(values), closed -> {});
    ENGINE.addHandler(listener);
    ENGINE.setUseParentHandlers(false);
  }

  /** The cells are column names and values in turn. */
  Row insert(String table, String... cells) {
    return session.page().run((database, rows) -> rows.insert(table(table), values(table, cells)));
  }

  /** Sets a column in the rows that hold the cells. */
  void update(String table, String column, String value, String... where) {
    change(table, where, (rows, found) -> rows.update(found, values(table, column, value)));
  }

  void delete(String table, String... where) {
    change(table, where, TestRows::delete);
  }

  void watch(String table) {
    session.page().watch(table(table));
  }

  void call(String name) {
    Routine routine = Catalog.routinesOf(schema).find(name).get(0);
    session
        .page()
        .run(
            (database, rows) ->
                rows.call(routine, () -> RoutineCall.run(database, routine, Map.of())));
  }

  /** Runs a statement as a call is run. */
  void execute(String sql) {
    session
        .page()
        .run(
            (database, rows) ->
                rows.writing(
                    "The statement",
                    rows.writesOf(sql),
                    () -> {
                      database.statements().execute(Sql.of(sql));
                      return true;
                    }));
  }

  /** Begins a page that only looks at the database. */
  void look() {
    session.page().run((database, rows) -> true);
  }

  /** Ends the page, and gives its cleanup's failure or an empty text. */
  String end() {
    try {
      session.endPage();
      return "";
    } catch (FixtureException e) {
      return e.getMessage();
    }
  }

  /** Ends the run as a kill would, leaving its journals in the folder. */
  void die(Path folder) throws SQLException {
    connections.plan(FaultyDataSource.Fault.NONE, 0, () -> leaveJournalsIn(folder));
    connections.kill();
  }

  /** Copies the journals as they are now, under names that no living JVM has. */
  void leaveJournalsIn(Path folder) {
    try {
      for (Path file : files(journals)) {
        Path copy =
            folder.resolve(
                journals
                    .relativize(file)
                    .toString()
                    .replace("-" + ProcessHandle.current().pid() + "-", "-0-"));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  @Override
  public void close() throws SQLException {
    try {
      session.close();
    } catch (FaultyDataSource.Killed e) {
      said.add("killed");
    } finally {
      ENGINE.removeHandler(listener);
      ENGINE.setUseParentHandlers(true);
      connections.drop();
    }
  }

  private void change(String table, String[] where, BiConsumer<TestRows, List<Row>> change) {
    session
        .page()
        .run(
            (database, rows) -> {
              List<Row> found = Select.rows(database, table(table), values(table, where), 10_000);
              if (!found.isEmpty()) {
                change.accept(rows, found);
              }
              return true;
            });
  }

  private Table table(String name) {
    return Catalog.tablesOf(schema).find(name).get(0);
  }

  private Map<String, Object> values(String table, String... cells) {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; i < cells.length; i += 2) {
      Column column = Columns.one(table(table), cells[i]);
      values.put(column.name(), new Literals(Settings.of(Map.of())).operand(column, cells[i + 1]));
    }
    return values;
  }
}
