package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.InMemoryDatabase;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.schema.Schema;
import java.net.URL;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.h2.api.ErrorCode;
import org.h2.engine.Constants;
import org.h2.jdbcx.JdbcDataSource;

/** The database that tests use when none is configured. */
public final class EmbeddedDatabase {
  private static final System.Logger LOG = System.getLogger(EmbeddedDatabase.class.getName());

  /** How the URL of each begins. */
  static final String URL = "jdbc:h2:mem:fixturegen-";

  private static final int FAILURES_SHOWN = 20;

  private EmbeddedDatabase() {}

  /** A new in-memory database, which lasts as long as the JVM or until it gets a SHUTDOWN. */
  public static InMemoryDatabase create(Schema schema, Settings settings) {
    requireVersion(Constants.FULL_VERSION);
    boolean withRows =
        !schema.rows().statements().isEmpty()
            && settings.get("migrationRows").map(Boolean::parseBoolean).orElse(true);
    try {
      return build(withRows ? schema : schema.withoutRows(), settings);
    } catch (FixtureException e) {
      if (withRows
          && e.getCause() instanceof SQLException refusal
          && refusal.getErrorCode() == ErrorCode.DUPLICATE_KEY_1) {
        // The seed script brings the same rows in its own words.
        return build(schema.withoutRows(), settings);
      }
      throw e;
    }
  }

  private static InMemoryDatabase build(Schema schema, Settings settings) {
    H2Schema definition = new H2Schema(schema);
    String url = URL + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1" + definition.urlSettings();
    try {
      Connection connection = dataSource(url).getConnection();
      List<String> gaps = definition.create(connection);
      List<String> failures = MigrationReplay.load(schema, connection);
      SeedScript.run(connection, schema, settings);
      // Frameworks sign in to an embedded database under this name.
      new Ddl(connection).run("CREATE USER IF NOT EXISTS SA PASSWORD '' ADMIN");
      warn("The embedded database lacks what H2 cannot express:", gaps);
      List<String> shown =
          new ArrayList<>(failures.subList(0, Math.min(failures.size(), FAILURES_SHOWN)));
      if (failures.size() > FAILURES_SHOWN) {
        shown.add("and " + (failures.size() - FAILURES_SHOWN) + " more");
      }
      warn(
          "The embedded database lacks rows that these statements of the migrations write. If tests need them, write them in fixturegen.seedScript:",
          shown);
      String home = H2Dialect.INSTANCE.quote(definition.defaultSchema());
      return new EmbeddedDataSource(dataSource(url + ";SCHEMA=" + home), connection);
    } catch (SQLException e) {
      throw new FixtureException(
          "Cannot build the embedded database: " + ServerMessages.plain(e), e);
    }
  }

  private static void warn(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      LOG.log(System.Logger.Level.WARNING, heading + "\n  " + String.join("\n  ", lines));
    }
  }

  /** A connection to a database with no tables that no other can reach. */
  static Connection connect(String urlSettings) throws SQLException {
    return dataSource("jdbc:h2:mem:" + urlSettings).getConnection();
  }

  /** A connection to an empty database that no other can reach. */
  static Connection scratch(Schema schema) throws SQLException {
    H2Schema definition = new H2Schema(schema);
    Connection connection = connect(definition.urlSettings());
    try {
      definition.create(connection);
      return connection;
    } catch (SQLException | RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  /** The project's own H2 wins over ours, however old it is. */
  static void requireVersion(String version) {
    if (version.matches("(1\\.|2\\.[01]\\.).*")) {
      throw new FixtureException(
          "The test classpath has H2 %s, and the embedded database needs 2.2.220 or later. Raise its version, or set fixturegen.jdbc.url."
              .formatted(version.split(" ", -1)[0]));
    }
  }

  private static JdbcDataSource dataSource(String url) {
    JdbcDataSource dataSource = new JdbcDataSource();
    dataSource.setURL(url);
    return dataSource;
  }
}
