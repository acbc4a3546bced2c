package dev.fixturegen.core.doctor;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.SchemaSource;
import dev.fixturegen.core.schema.catalog.Drivers;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.core.schema.catalog.LiveSchema;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.isolation.Isolation;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.Environment;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Checks one database's connection, driver and rights, compares the schemas, and tries a row in
 * every table.
 *
 * @param name by which pages call the database
 */
record Examination(
    String name,
    SchemaRequest schema,
    Settings settings,
    Checkup checkup,
    Consumer<String> log,
    Consumer<String> debug) {
  private static final Duration BETWEEN_SIGNS_OF_LIFE = Duration.ofSeconds(2);

  /** Runs every check that the earlier ones leave possible. */
  void run(Drivers drivers) {
    JdbcLogin login = requireNonNull(schema.login());
    if (!name.equals(Settings.MAIN_DATABASE)) {
      checkup.note("Database " + name + ":");
    }
    if (Isolation.isOwn(settings)) {
      examineCopy(drivers, login);
    } else {
      examine(drivers, login);
    }
  }

  /**
   * With {@code fixturegen.isolation=own}, tests never write the named database, and so neither
   * does this.
   */
  private void examineCopy(Drivers drivers, JdbcLogin original) {
    Map<String, String> copying = settings.withPrefix("");
    copying.putAll(Map.of("isolation", "own", "cleanup", "delete"));
    Optional.ofNullable(original.user()).ifPresent(user -> copying.put("jdbc.user", user));
    Optional.ofNullable(original.password())
        .ifPresent(password -> copying.put("jdbc.password", password));
    Environment tests = Environment.of(name);
    try {
      String url = Drivers.forDriverManager(original.url());
      copying.put("jdbc.url", url);
      String copy = tests.jdbcUrl(Settings.of(copying));
      checkup.note("Isolation: the database can be copied");
      examine(
          drivers,
          new JdbcLogin(
              protocolOf(original.url()) + copy.substring(protocolOf(url).length()),
              original.user(),
              original.password()));
    } catch (FixtureException | SQLException e) {
      log.accept(original.hide(e.getMessage()));
      checkup.fail(
          "Cannot copy the database for "
              + Settings.prefixOf(name)
              + "isolation=own. Check the login, and let the user create databases.");
    } finally {
      tests.close();
    }
  }

  private static String protocolOf(String url) {
    return url.replaceFirst("(?s)^(jdbc:\\w+:).*", "$1");
  }

  private void examine(Drivers drivers, JdbcLogin login) {
    String task =
        "connect to the server. Check "
            + Settings.prefixOf(name)
            + "jdbc.url, .user and .password.";
    try (Connection connection = drivers.connect(login.existing())) {
      task = "read the server's catalog. Let the user see the definitions of its tables.";
      DatabaseMetaData server = connection.getMetaData();
      checkup.note(
          "Server: %s %s"
              .formatted(server.getDatabaseProductName(), server.getDatabaseProductVersion()));
      checkup.note("Driver: %s %s".formatted(server.getDriverName(), server.getDriverVersion()));
      if (!drivers.projectHasOneFor(login.url())) {
        checkup.fail(
            "Tests would find no driver for this server. Add one to the test dependencies.");
      }
      Schema live = LiveSchema.read(connection, schema.schemas());
      Schema inUse = schemaInUse().orElse(live);
      Database database = Database.on(connection, inUse);
      SchemaDrift.report(database, live, checkup);
      task = "take the lock by which runs take turns. Let the user take application locks.";
      if (database.locks().takeTurn(false)) {
        database.locks().endTurn();
      }
      task = "go on, since the connection was lost. Run the goal again.";
      tryTables(database);
    } catch (SQLException | ScriptException e) {
      // It may name the host and the user, so it stays out of the report.
      log.accept(login.hide(e.getMessage()));
      checkup.fail("Cannot " + task);
    }
  }

  /** Empty where tests read the schema from the server itself. */
  private Optional<Schema> schemaInUse() {
    return SchemaSource.locate(schema)
        .filter(source -> !source.isLive())
        .map(
            source -> {
              Outcome<Schema> read = source.read();
              read.diagnostics().stream()
                  .filter(Diagnostic::isError)
                  .forEach(error -> log.accept(error.toString()));
              if (read.hasErrors()) {
                checkup.fail(
                    "The schema in use has mistakes. Correct those that mvn fixturegen:generate lists.");
              }
              return read.value();
            });
  }

  private void tryTables(Database database) throws SQLException {
    List<Table> tables =
        database.schema().tables().stream().filter(table -> !table.isView()).toList();
    if (tables.isEmpty()) {
      checkup.fail("There is no table. Check the URL's database, and what its user may see.");
    }
    TableTrial trial = new TableTrial(database, settings, checkup, debug);
    int passed = 0;
    Instant lastSign = Instant.EPOCH;
    for (int tried = 0; tried < tables.size(); tried++) {
      if (Instant.now().isAfter(lastSign.plus(BETWEEN_SIGNS_OF_LIFE))) {
        log.accept(
            "Trying table %d of %d, %s"
                .formatted(tried + 1, tables.size(), tables.get(tried).name()));
        lastSign = Instant.now();
      }
      passed += trial.passes(tables.get(tried)) ? 1 : 0;
    }
    checkup.note("%d/%d tables take a row".formatted(passed, tables.size()));
  }
}
