package dev.fixturegen.rows.internal.isolation;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.scope.Environment;
import dev.fixturegen.rows.internal.scope.Session;
import dev.fixturegen.rows.testing.Server;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one JVM does with {@code fixturegen.isolation=own}, and an application beside it. */
final class OwnRun implements AutoCloseable {
  final Environment environment;
  final Settings settings;
  final Session session;

  /** The further settings are names and values in turn. With no URL the database is embedded. */
  OwnRun(Schema schema, String url, String... more) {
    Map<String, String> values = new HashMap<>(Map.of("isolation", "own", "jdbc.url", url));
    for (int i = 0; i < more.length; i += 2) {
      values.put(more[i], more[i + 1]);
    }
    this.environment = new Environment(schema);
    this.settings = Settings.of(values);
    this.session = anotherSession();
  }

  OwnRun(Server server, String url, String... more) {
    this(new Schema(server.dialect(), List.of(), List.of(), List.of()), url, more);
  }

  Session anotherSession() {
    return new Session(environment, () -> settings, closed -> {});
  }

  String url() {
    return environment.jdbcUrl(settings);
  }

  /** The copy's name on its server. */
  String name() {
    return url().replaceFirst(".*(fixturegen_own_\\p{XDigit}+).*", "$1");
  }

  PlainConnection application() throws SQLException {
    return new PlainConnection(
        new Login(
            url(),
            settings.get("jdbc.user").orElse(null),
            settings.get("jdbc.password").orElse(null)));
  }

  /** A page with no table of ours, during which the application runs the statements. */
  void page(PlainConnection application, String... statements) throws SQLException {
    session.beginPage("Page");
    application.runAll(List.of(statements));
    session.endPage();
  }

  /** Every row of the tables, in no order but their own. */
  static List<String> contents(PlainConnection connection, String... tables) throws SQLException {
    List<String> rows = new ArrayList<>();
    for (String table : tables) {
      connection.rows("SELECT * FROM " + table).stream()
          .map(row -> table + row)
          .sorted()
          .forEach(rows::add);
    }
    return rows;
  }

  @Override
  public void close() {
    try {
      session.close();
    } finally {
      environment.close();
    }
  }
}
