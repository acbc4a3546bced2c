package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.sql.Patterns;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the rights that a copy needs. */
final class MySqlRights {
  /** Without these the server leaves objects out of its catalog, and says nothing. */
  private static final List<String> FOR_READING =
      List.of("SELECT", "SHOW VIEW", "TRIGGER", "EXECUTE");

  private static final Pattern GRANT =
      Pattern.compile("GRANT (.+?) ON (?:\\*|[`\"](.+?)[`\"])\\.\\* TO .*");
  private static final Set<Integer> DENIED = Set.of(1044, 1142);
  private static final Set<Integer> BINARY_LOG = Set.of(1418, 1419);

  private MySqlRights() {}

  static void requireReading(PlainConnection server, String database) throws SQLException {
    List<String> missing = new ArrayList<>(FOR_READING);
    for (String line : server.column("SHOW GRANTS")) {
      Matcher grant = GRANT.matcher(line);
      if (grant.matches() && (grant.group(2) == null || covers(grant.group(2), database))) {
        List<String> granted = List.of(grant.group(1).split(", ?"));
        missing.removeAll(granted.contains("ALL PRIVILEGES") ? FOR_READING : granted);
      }
    }
    if (!missing.isEmpty()) {
      throw new SQLException(
          "%s lacks a right to read all of it. Have it granted: GRANT %s ON %s.*."
              .formatted(
                  server.value("SELECT CURRENT_USER()"),
                  String.join(", ", missing),
                  MySqlDialect.INSTANCE.quote(database)));
    }
  }

  /** The failure with its remedy, where that is a right. */
  static SQLException explained(SQLException failure) {
    String remedy =
        DENIED.contains(failure.getErrorCode())
            ? "Have it granted: GRANT ALL ON `fixturegen\\_own\\_%`.*."
            : BINARY_LOG.contains(failure.getErrorCode())
                ? "Triggers and functions need the right SUPER here, or the server's setting log_bin_trust_function_creators = 1."
                : "";
    return remedy.isEmpty()
        ? failure
        : new SQLException(ServerMessages.plain(failure) + ". " + remedy, failure);
  }

  private static boolean covers(String pattern, String database) {
    return Pattern.compile(Patterns.like(pattern, "\\", false), Pattern.CASE_INSENSITIVE)
        .matcher(database)
        .find();
  }
}
