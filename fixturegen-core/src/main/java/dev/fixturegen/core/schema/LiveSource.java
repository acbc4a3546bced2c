package dev.fixturegen.core.schema;

import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.schema.catalog.Drivers;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.core.schema.catalog.LiveSchema;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.schema.Schema;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A schema from a running database.
 *
 * @param whileEmpty the migrations that stand in until the application has run them there
 */
record LiveSource(SchemaRequest request, JdbcLogin login, Optional<SchemaSource> whileEmpty)
    implements SchemaSource {
  private static final String OFFLINE_ROUTES =
      " To build without the database, set <schemaScripts>, or run mvn fixturegen:snapshot where it can be reached and commit the file.";

  @FunctionalInterface
  private interface Reading<T> {
    T from(Connection connection, List<String> schemas) throws SQLException;
  }

  static Optional<SchemaSource> of(
      SchemaRequest request, Supplier<Optional<SchemaSource>> migrations) {
    return Optional.ofNullable(request.login())
        .map(login -> new LiveSource(request, login, migrations.get()));
  }

  @Override
  public String describe() {
    return "the database " + login;
  }

  @Override
  public List<Path> files() {
    return List.of();
  }

  @Override
  public void prepare() {
    LiveSchema.prepare(login.url());
  }

  @Override
  public String fingerprint() {
    return Checksums.fingerprint(
        List.of(
            request.schemas(),
            connected(LiveSchema::state),
            whileEmpty.map(SchemaSource::fingerprint).orElse("")),
        Map.of("login", login + " " + login.user()),
        List.of());
  }

  @Override
  public Outcome<Schema> read() {
    Schema schema = connected(LiveSchema::read);
    return schema.tables().isEmpty() && whileEmpty.isPresent()
        ? whileEmpty.get().read()
        : Outcome.of(schema);
  }

  private <T> T connected(Reading<T> reading) {
    try (Drivers drivers = new Drivers(request.driverClasspath());
        Connection connection = connect(drivers)) {
      return reading.from(connection, request.schemas());
    } catch (SQLException | ScriptException e) {
      throw new BuildException(
          "Cannot read the schema of " + login + ". " + sentence(login.hide(e.getMessage())));
    }
  }

  private Connection connect(Drivers drivers) {
    try {
      return drivers.connect(login.existing());
    } catch (SQLException e) {
      throw new BuildException(
          "Cannot connect to "
              + login
              + ". "
              + sentence(String.valueOf(e.getMessage()))
              + OFFLINE_ROUTES);
    }
  }

  private static String sentence(String message) {
    return message.strip().matches("(?s).*[.?]") ? message.strip() : message.strip() + ".";
  }
}
