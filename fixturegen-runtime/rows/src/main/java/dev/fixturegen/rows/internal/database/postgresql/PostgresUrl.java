package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.Login;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A login's URL in its parts.
 *
 * @param hosts with their ports, and empty for the usual one
 * @param query empty, or led by its question mark
 */
record PostgresUrl(Login login, String hosts, String path, String query) {
  private static final Pattern PARTS =
      Pattern.compile("(?s)jdbc:postgresql:(?://([^/?]*))?/?([^?]*)(.*)");

  static PostgresUrl of(Login login) throws SQLException {
    Matcher parts = PARTS.matcher(login.url());
    if (!parts.matches() || parts.group(2).isEmpty()) {
      throw new SQLException("The URL names no database.");
    } else if (parts.group(3).matches("(?is).*[?&](PG)?DBNAME=.*")) {
      throw new SQLException("Name the database in the URL's path alone.");
    }
    return new PostgresUrl(
        login, Objects.toString(parts.group(1), ""), parts.group(2), parts.group(3));
  }

  String database() {
    return URLDecoder.decode(path, StandardCharsets.UTF_8);
  }

  /** Another database on the same server. */
  Login at(String database) {
    return login.at(
        "jdbc:postgresql:" + (hosts.isEmpty() ? "" : "//" + hosts + "/") + database + query);
  }

  Optional<String> parameter(String name) {
    return Stream.of(query.split("[?&]", -1))
        .filter(parameter -> parameter.startsWith(name + "="))
        .map(
            parameter ->
                URLDecoder.decode(parameter.substring(name.length() + 1), StandardCharsets.UTF_8))
        .findFirst();
  }
}
