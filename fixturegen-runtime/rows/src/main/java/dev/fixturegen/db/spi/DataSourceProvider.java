package dev.fixturegen.db.spi;

import javax.sql.DataSource;

/**
 * Supplies the database in any JVM that runs fixtures, a forked Slim server included.
 *
 * <pre>{@code
 * public class TestDatabase implements DataSourceProvider {
 *   public DataSource dataSource() {
 *     return Application.pool();
 *   }
 * }
 * }</pre>
 *
 * <p>Name the class in {@code META-INF/services/dev.fixturegen.db.spi.DataSourceProvider} on the
 * test classpath.
 */
public interface DataSourceProvider {

  /** Called once, when the database is first needed. */
  DataSource dataSource();
}
