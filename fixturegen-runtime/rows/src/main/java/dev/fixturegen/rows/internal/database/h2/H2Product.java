package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.database.InMemoryDatabase;
import dev.fixturegen.rows.internal.database.standard.StandardDatabase;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** H2 2. */
public final class H2Product implements DatabaseProduct {
  @Override
  public List<String> names() {
    return List.of("H2");
  }

  @Override
  public Dialect dialect() {
    return H2Dialect.INSTANCE;
  }

  @Override
  public Database open(Connection connection, Schema schema) {
    return new H2Database(connection, schema);
  }

  @Override
  public void setZone(Connection connection, ZoneId zone) throws SQLException {
    StandardDatabase.setZone(connection, zone);
  }

  @Override
  public String forReading(String url) {
    boolean isFile =
        url.startsWith("jdbc:h2:")
            && !url.matches(
                "(?is)jdbc:h2:(mem|tcp|ssl):.*|.*;(INIT|AUTO_SERVER|ACCESS_MODE_DATA)=.*");
    return isFile
        ? url.replaceAll("(?i);IFEXISTS=\\w*", "") + ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r"
        : url;
  }

  @Override
  public void enterSample(Connection connection, String schema) throws SQLException {
    connection.setSchema(schema);
  }

  @Override
  public Optional<InMemoryDatabase> embedded(Schema schema, Settings settings) {
    return Optional.of(EmbeddedDatabase.create(schema, settings));
  }

  @Override
  public Optional<Connection> scratch(Schema schema) throws SQLException {
    return Optional.of(EmbeddedDatabase.scratch(schema));
  }

  @Override
  public DatabaseCopy copy(DatabaseCopy.Request request) throws SQLException {
    return H2Copy.make(request);
  }
}
