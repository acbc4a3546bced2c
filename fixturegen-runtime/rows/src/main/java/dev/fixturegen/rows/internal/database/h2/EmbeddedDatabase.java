package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;

/** The database that tests use when none is configured. */
public final class EmbeddedDatabase {
  private static final System.Logger LOG = System.getLogger(EmbeddedDatabase.class.getName());

  private EmbeddedDatabase() {}

  /** A new in-memory database, which lasts as long as the JVM or until it gets a SHUTDOWN. */
  public static DataSource create(Schema schema, Settings settings) {
    H2Schema definition = new H2Schema(schema);
    String url =
        "jdbc:h2:mem:fixturegen-"
            + UUID.randomUUID()
            + ";DB_CLOSE_DELAY=-1"
            + definition.urlSettings();
    try (Connection connection = dataSource(url).getConnection()) {
      List<String> gaps = definition.create(connection);
      if (!gaps.isEmpty()) {
        LOG.log(
            System.Logger.Level.WARNING,
            "The embedded database lacks what H2 cannot express:\n  " + String.join("\n  ", gaps));
      }
      SeedScript.run(connection, schema, settings);
    } catch (SQLException e) {
      throw new FixtureException(
          "Cannot build the embedded database: " + ServerMessages.plain(e), e);
    }
    return dataSource(url + ";SCHEMA=" + Dialect.H2.quote(definition.defaultSchema()));
  }

  private static DataSource dataSource(String url) {
    JdbcDataSource dataSource = new JdbcDataSource();
    dataSource.setURL(url);
    return dataSource;
  }
}
