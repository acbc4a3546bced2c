package dev.fixturegen.core.schema;

import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.sql.SQLException;
import java.util.UUID;

/**
 * A user of PostgreSQL or MariaDB who may only read a scratch database, and is dropped when closed.
 */
public final class ReadingUser implements AutoCloseable {
  private final String name = "reader_" + UUID.randomUUID().toString().substring(0, 8);
  private final String password = UUID.randomUUID().toString();
  private final ScratchDatabase database;

  public ReadingUser(Server server, ScratchDatabase database) throws SQLException {
    this.database = database;
    if (server == Server.POSTGRESQL) {
      database.run(
          "CREATE USER %s PASSWORD '%s' IN ROLE pg_read_all_data".formatted(name, password));
    } else {
      database.run(
          "CREATE USER %s IDENTIFIED BY '%s'".formatted(name, password),
          "GRANT SELECT, SHOW VIEW ON * TO " + name);
    }
  }

  public String url() {
    return database.url().replaceFirst("\\?.*", "") + "?user=" + name + "&password=" + password;
  }

  @Override
  public void close() throws SQLException {
    database.run("DROP USER " + name);
  }
}
