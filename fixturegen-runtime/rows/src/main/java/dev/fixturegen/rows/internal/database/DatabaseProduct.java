package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** A kind of server. Each database's folder names its own in {@code META-INF/services}. */
public interface DatabaseProduct {

  /** Every product that the engine knows. */
  List<DatabaseProduct> ALL =
      ServiceLoader.load(DatabaseProduct.class, DatabaseProduct.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  /** The product behind the connection. */
  static DatabaseProduct of(Connection connection) throws SQLException {
    String name = connection.getMetaData().getDatabaseProductName();
    return ALL.stream()
        .filter(product -> product.names().contains(name))
        .findFirst()
        .orElseGet(
            () ->
                ALL.stream()
                    .filter(product -> product.names().isEmpty())
                    .findFirst()
                    .orElseThrow());
  }

  /** What to do about a failure to connect to this URL, where its database knows. */
  static Optional<String> adviceOn(String url, String failure) {
    return ALL.stream()
        .filter(product -> product.dialect().isNamedBy(url))
        .flatMap(product -> product.advice(failure).stream())
        .findFirst();
  }

  /** What to do about a driver's message, if it is one whose cause users seldom guess. */
  default Optional<String> advice(String failure) {
    return Optional.empty();
  }

  /** What its drivers call it. The product with no name takes all that are unknown. */
  List<String> names();

  Dialect dialect();

  Database open(Connection connection, Schema schema) throws SQLException;

  /** Makes the session tell the time in this zone, where it would otherwise take the JVM's. */
  default void setZone(Connection connection, ZoneId zone) throws SQLException {}

  /**
   * The URL, if it is this product's, changed so that connecting neither creates nor locks
   * anything.
   */
  default String forReading(String url) {
    return url;
  }

  /** Has the session look in this schema, where a sample keeps the tables that name none. */
  default void enterSample(Connection connection, String schema) throws SQLException {}

  /**
   * A new database inside this JVM that stands in for the schema's server, if the product can be
   * one.
   */
  default Optional<InMemoryDatabase> embedded(Schema schema, Settings settings) {
    return Optional.empty();
  }

  /** A connection to a new database with the schema's tables and no rows, which ends with it. */
  default Optional<Connection> scratch(Schema schema) throws SQLException {
    return Optional.empty();
  }

  /** Drops the copies that dead runs left on the server, and makes a new one. */
  default DatabaseCopy copy(DatabaseCopy.Request request) throws SQLException {
    throw new SQLFeatureNotSupportedException("This kind of server is not supported.");
  }
}
