package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.InMemoryDatabase;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.schema.Schema;
import java.net.URL;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.h2.engine.Constants;
import org.h2.jdbcx.JdbcDataSource;

/** The database that tests use when none is configured. */
public final class EmbeddedDatabase {
  private static final System.Logger LOG = System.getLogger(EmbeddedDatabase.class.getName());

  /** How the URL of each begins. */
  static final String URL = "jdbc:h2:mem:fixturegen-";

  private EmbeddedDatabase() {}

  /** A new in-memory database, which lasts as long as the JVM or until it gets a SHUTDOWN. */
  public static InMemoryDatabase create(Schema schema, Settings settings) {
    requireVersion(Constants.FULL_VERSION);
    H2Schema definition = new H2Schema(schema);
    String url = URL + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1" + definition.urlSettings();
    try {
      Connection connection = dataSource(url).getConnection();
      List<String> gaps = definition.create(connection);
      if (!gaps.isEmpty()) {
        LOG.log(
            System.Logger.Level.WARNING,
            "The embedded database lacks what H2 cannot express:\n  " + String.join("\n  ", gaps));
      }
      SeedScript.run(connection, schema, settings);
      // Frameworks sign in to an embedded database under this name.
      new Ddl(connection).run("CREATE USER IF NOT EXISTS SA PASSWORD '' ADMIN");
      String home = H2Dialect.INSTANCE.quote(definition.defaultSchema());
      return new EmbeddedDataSource(dataSource(url + ";SCHEMA=" + home), connection);
    } catch (SQLException e) {
      throw new FixtureException(
          "Cannot build the embedded database: " + ServerMessages.plain(e), e);
    }
  }

  /** A connection to an empty database that no other can reach. */
  static Connection scratch(Schema schema) throws SQLException {
    H2Schema definition = new H2Schema(schema);
    Connection connection = dataSource("jdbc:h2:mem:" + definition.urlSettings()).getConnection();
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
