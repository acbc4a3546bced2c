package dev.fixturegen.rows.internal.database.sqlserver;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** SQL Server 2016 and later. */
public final class SqlServerProduct implements DatabaseProduct {
  @Override
  public List<String> names() {
    return List.of("Microsoft SQL Server");
  }

  @Override
  public Dialect dialect() {
    return SqlServerDialect.INSTANCE;
  }

  @Override
  public Database open(Connection connection, Schema schema) throws SQLException {
    if (connection.getMetaData().getDriverName().startsWith("jTDS")) {
      throw new SQLException(
          "The jTDS driver lacks parts of JDBC 4 that fixturegen needs. Add com.microsoft.sqlserver:mssql-jdbc to the test dependencies, and give the tests a jdbc:sqlserver:// URL. The application can keep jTDS.");
    }
    return new SqlServerDatabase(connection, schema);
  }

  @Override
  public Optional<String> advice(String failure) {
    boolean untrusted =
        failure.contains("PKIX path") || failure.contains("Failed to validate the server name");
    return Optional.of(
            "Since version 10.2 the driver encrypts by default and checks the server's certificate, which a self-signed one fails. Name a store that trusts it with ;trustStore= in the URL. For a test server that you trust anyway, ;trustServerCertificate=true keeps the encryption and skips the check.")
        .filter(advice -> untrusted);
  }

  @Override
  public DatabaseCopy copy(DatabaseCopy.Request request) throws SQLException {
    return SqlServerCopy.make(request);
  }
}
