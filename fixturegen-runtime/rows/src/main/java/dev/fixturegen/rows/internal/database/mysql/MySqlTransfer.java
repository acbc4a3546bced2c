package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Copies every object but events, which would write by themselves, into the session's database.
 * Where a definition names the original, it names the copy instead.
 */
final class MySqlTransfer {
  private static final String LETTER = "[\\w$\\x{80}-\\x{FFFF}]";
  private static final Pattern DEFINER =
      Pattern.compile(" DEFINER=([`\"]).*?\\1(@([`\"]).*?\\3)?(?= )");

  private final PlainConnection server;
  private final String original;
  private final String copy;
  private final Pattern qualifier;

  /** The kind of each, such as {@code VIEW}. */
  private final Map<String, String> tables;

  private final List<List<String>> routines;
  private final Set<String> objects = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  MySqlTransfer(PlainConnection server, String original, String copy) throws SQLException {
    this.server = server;
    this.original = original;
    this.copy = copy;
    this.qualifier =
        Pattern.compile(
            "(?i)(?<![.`]|%1$s)([`\"]?)%2$s\\1(?=\\s*\\.\\s*(?:[`\"](.+?)[`\"]|(%1$s*)))"
                .formatted(LETTER, Pattern.quote(original)));
    this.tables =
        server.pairs(
            "SELECT TABLE_NAME, TABLE_TYPE FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA = ?",
            original);
    this.routines =
        server.rows(
            "SELECT ROUTINE_TYPE, ROUTINE_NAME FROM INFORMATION_SCHEMA.ROUTINES WHERE ROUTINE_SCHEMA = ? ORDER BY 1",
            original);
    objects.addAll(tables.keySet());
    routines.forEach(routine -> objects.add(routine.get(1)));
    // Dynamic SQL may append the name.
    objects.add("");
  }

  /** Runs a definition under the settings that it was written for. */
  static void define(PlainConnection server, String mode, String collation, String definition)
      throws SQLException {
    String usual = server.value("SELECT @@collation_connection");
    server.run("SET sql_mode = '%s', collation_connection = '%s'".formatted(mode, collation));
    try {
      server.run(definition);
    } finally {
      server.run(MySqlCopy.LENIENT + ", collation_connection = '" + usual + "'");
    }
  }

  void run() throws SQLException {
    for (String sequence : named("SEQUENCE")) {
      server.run(redirected(shown("SEQUENCE", sequence).get(1)));
      server.run(
          "INSERT INTO %s SELECT * FROM %s"
              .formatted(MySqlDialect.INSTANCE.quote(sequence), source(sequence)));
    }
    for (List<String> routine : routines) {
      copyRoutine(routine.get(0), routine.get(1));
    }
    for (String table : named("BASE TABLE|SYSTEM VERSIONED")) {
      server.run(redirected(shown("TABLE", table).get(1)));
    }
    copyRows();
    copyViews();
    for (MySqlTrigger trigger : MySqlTrigger.in(original, server)) {
      trigger.create(redirected(trigger.exactBody(original, server)), server);
    }
  }

  private void copyRoutine(String kind, String name) throws SQLException {
    List<String> routine = shown(kind, name);
    if (routine.get(2).isEmpty()) {
      throw new SQLException(
          "The server hides the text of %s. Have it granted: SHOW_ROUTINE on MySQL, SELECT ON mysql.proc on MariaDB."
              .formatted(name));
    }
    define(server, routine.get(1), routine.get(4), redirected(withoutDefiner(routine.get(2))));
  }

  /** At a higher level of isolation the reading would lock the original's rows. */
  private void copyRows() throws SQLException {
    server.jdbc().setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);

    for (MySqlTable table : MySqlTable.in(copy, server)) {
      server.run(
          "INSERT INTO %1$s (%2$s) SELECT %2$s FROM %3$s"
              .formatted(table.quoted(), table.columns(), source(table.name())));
    }
  }

  /** Views may build on each other, so those that fail are tried again while others succeed. */
  private void copyViews() throws SQLException {
    Deque<String> left = new ArrayDeque<>(named("VIEW"));
    int failures = 0;
    while (!left.isEmpty()) {
      String name = left.remove();
      try {
        List<String> view = shown("VIEW", name);
        define(server, "", view.get(3), redirected(withoutDefiner(view.get(1))));
        failures = 0;
      } catch (SQLException e) {
        left.add(name);
        if (++failures == left.size()) {
          System.getLogger(MySqlTransfer.class.getName())
              .log(
                  System.Logger.Level.WARNING,
                  "The copy lacks the views %s, which do not work: %s"
                      .formatted(left, ServerMessages.plain(e)));
          return;
        }
      }
    }
  }

  /** A table may be called like its database, and then only a column follows its name. */
  private String redirected(String definition) {
    return qualifier
        .matcher(definition)
        .replaceAll(
            name -> {
              String member =
                  Objects.requireNonNullElse(name.group(2), name.group(3)).replace("``", "`");
              return objects.contains(member) ? copy : Matcher.quoteReplacement(name.group());
            });
  }

  private static String withoutDefiner(String definition) {
    return DEFINER.matcher(definition).replaceFirst("");
  }

  private List<String> named(String kinds) {
    return tables.entrySet().stream()
        .filter(table -> table.getValue().matches(kinds))
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<String> shown(String kind, String name) throws SQLException {
    return server.rows("SHOW CREATE " + kind + " " + source(name)).get(0);
  }

  private String source(String name) {
    return MySqlDialect.INSTANCE.quote(new QualifiedName(original, name));
  }
}
