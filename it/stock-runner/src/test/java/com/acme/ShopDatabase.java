package com.acme;

import dev.fixturegen.db.spi.DataSourceProvider;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;

/** Hands over a database that already has a row. */
public class ShopDatabase implements DataSourceProvider {
  @Override
  public DataSource dataSource() {
    JdbcDataSource database = new JdbcDataSource();
    database.setURL("jdbc:h2:mem:shops;DB_CLOSE_DELAY=-1");
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("RUNSCRIPT FROM 'classpath:schema.sql'");
      statement.execute("INSERT INTO shop VALUES (7, 'Provided')");
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return database;
  }
}
