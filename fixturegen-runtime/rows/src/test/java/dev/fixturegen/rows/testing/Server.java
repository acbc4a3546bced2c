package dev.fixturegen.rows.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fixturegen.rows.internal.schema.Dialect;
import java.sql.SQLException;
import java.util.UUID;

/**
 * The databases that tests run on. Each but H2 is named by a JDBC URL, credentials included, in
 * {@code FIXTUREGEN_TEST_<NAME>_URL}.
 */
public enum Server {
  H2(Dialects.H2),
  POSTGRESQL(Dialects.POSTGRESQL),
  MARIADB(Dialects.MYSQL),
  MYSQL(Dialects.MYSQL),
  POSTGRESQL18(Dialects.POSTGRESQL),
  SQLSERVER(Dialects.SQLSERVER);

  private final Dialect dialect;

  Server(Dialect dialect) {
    this.dialect = dialect;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** Creates an empty database. Skips the calling test where this server has no URL. */
  public ScratchDatabase create() throws SQLException {
    String name = "fixturegen_" + UUID.randomUUID().toString().replace("-", "");
    if (this == H2) {
      String url = "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1";
      return new ScratchDatabase(url, url, "SHUTDOWN");
    }
    String url = url();
    ScratchDatabase.execute(url, "CREATE DATABASE " + name);
    return new ScratchDatabase(withDatabase(url, name), url, drop(name));
  }

  private String url() {
    String variable = "FIXTUREGEN_TEST_" + name() + "_URL";
    String url = System.getenv(variable);
    if (this == SQLSERVER) {
      assumeTrue(url != null, variable + " is not set");
    } else {
      Shared.require(url != null, variable + " is not set");
    }
    return url;
  }

  private String withDatabase(String url, String name) {
    return this == SQLSERVER
        ? url.replaceAll("(?i);database(Name)?=[^;]*", "") + ";databaseName=" + name
        : url.replaceFirst("(//[^/?]+)(/[^?]*)?", "$1/" + name);
  }

  private String drop(String name) {
    return switch (this) {
      case POSTGRESQL, POSTGRESQL18 -> "DROP DATABASE " + name + " WITH (FORCE)";
      case SQLSERVER ->
          "ALTER DATABASE %1$s SET SINGLE_USER WITH ROLLBACK IMMEDIATE; DROP DATABASE %1$s"
              .formatted(name);
      default -> "DROP DATABASE " + name;
    };
  }
}
