package dev.fixturegen.spring.internal;

import dev.fixturegen.db.Fixturegen;
import dev.fixturegen.db.internal.suite.Forks;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.scope.Sessions;
import java.net.URL;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/**
 * Points Spring Boot at this JVM's copy of the database, and keeps it from making its tables again.
 */
final class OwnDatabaseProperties {
  private static final String URL = "spring.datasource.url";

  private OwnDatabaseProperties() {}

  static void addTo(ConfigurableEnvironment spring) {
    Settings settings = Settings.load();
    if (settings.get("jdbc.url").isEmpty()
        && Optional.ofNullable(spring.getProperty(URL)).filter(Forks::isShared).isPresent()) {
      throw new FixtureException(
          "fixturegen.isolation=own copies the database at fixturegen.jdbc.url, which is not set. Set it, with .user and .password, in the place of "
              + URL
              + ".");
    }
    boolean isEmbedded = settings.get("jdbc.url").isEmpty();
    Map<String, Object> login =
        Map.of(
            "url", Fixturegen.jdbcUrl(),
            "user", isEmbedded ? "sa" : settings.get("jdbc.user").orElse(""),
            "password", isEmbedded ? "" : settings.get("jdbc.password").orElse(""));
    Map<String, Object> properties = new HashMap<>();
    login.forEach(
        (name, value) ->
            properties.put(
                "spring.datasource." + (name.equals("user") ? "username" : name), value));
    properties.put("spring.datasource.driver-class-name", "");
    properties.put("spring.test.database.replace", "none");
    Set<String> tables = tablesOfCopy();
    boolean isBuilt =
        Sessions.environment().schema().tables().stream()
            .anyMatch(table -> tables.contains(table.name().name()));
    if (isBuilt) {
      properties.put("spring.jpa.hibernate.ddl-auto", "none");
      properties.put(
          "spring.sql.init.schema-locations",
          "optional:classpath:fixturegen-has-built-the-schema.sql");
    }
    // A copy that was built from the scripts has no history, so these tools would run them again.
    Map.of(
            "spring.flyway.", spring.getProperty("spring.flyway.table", "flyway_schema_history"),
            "spring.liquibase.",
                spring.getProperty(
                    "spring.liquibase.database-change-log-table", "databasechangelog"))
        .forEach(
            (tool, history) -> {
              if (isBuilt && !tables.contains(history)) {
                properties.put(tool + "enabled", "false");
              } else if (spring.containsProperty(tool + "url")) {
                login.forEach((name, value) -> properties.put(tool + name, value));
              }
            });
    spring.getPropertySources().addFirst(new MapPropertySource("fixturegen", properties));
  }

  private static Set<String> tablesOfCopy() {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    try (Connection connection = Fixturegen.dataSource().getConnection();
        ResultSet tables =
            connection.getMetaData().getTables(connection.getCatalog(), null, "%", null)) {
      while (tables.next()) {
        names.add(tables.getString("TABLE_NAME"));
      }
      return names;
    } catch (SQLException e) {
      throw new FixtureException(String.valueOf(e.getMessage()), e);
    }
  }
}
