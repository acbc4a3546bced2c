package dev.fixturegen.rows.internal.call;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The text of a routine and of those that it calls, as the server holds it. It tells which tables a
 * call may write.
 */
final class RoutineBody {
  private static final String PART = "(?:\\[[^]]+]|\"[^\"]+\"|`[^`]+`|[\\p{L}\\p{N}_$#@]+)";
  private static final String NAME = "(?:" + PART + "\\.{1,2})*(" + PART + ")";
  private static final Pattern WORD = Pattern.compile(PART);
  private static final Pattern WRITE =
      Pattern.compile(
          "(?i)\\b(?:insert|replace|merge|update|delete|truncate)\\s++"
              + "(?:(?:into|from|table|only|ignore)\\s+|top\\s*\\(\\w+\\)\\s*)*"
              + "(?="
              + NAME
              + ")");
  private static final Pattern ALIASED =
      Pattern.compile("(?i)\\b(?:from|join)\\s+" + NAME + "\\s+(?:as\\s+)?(?=(" + PART + "))");
  private static final Pattern ENDS_TRANSACTION = Pattern.compile("(?i)\\b(?:commit|rollback)\\b");

  private final String text;

  RoutineBody(String text) {
    this.text = text;
  }

  static RoutineBody of(Database database, Routine routine) throws SQLException {
    StringBuilder text = new StringBuilder();
    Set<String> seen = new HashSet<>();
    Deque<Routine> due = new ArrayDeque<>(List.of(routine));
    while (!due.isEmpty()) {
      String name = due.pop().name().name();
      if (seen.add(name)) {
        String own = String.join("\n", database.routines().definitions(name));
        text.append(own).append('\n');
        Set<String> words = keys(WORD.matcher(own).results().map(MatchResult::group));
        database.schema().routines().stream()
            .filter(called -> words.contains(Names.key(called.name().name())))
            .forEach(due::add);
      }
    }
    return new RoutineBody(text.toString());
  }

  /** The tables that it writes by name or by alias, and those that its deletions cascade to. */
  List<Table> writtenTables(Schema schema) {
    Set<String> targets = keys(WRITE.matcher(text).results().map(write -> write.group(1)));
    targets.addAll(
        keys(
            ALIASED
                .matcher(text)
                .results()
                .filter(source -> targets.contains(Names.key(source.group(2))))
                .map(source -> source.group(1))));
    Deque<Table> due = new ArrayDeque<>(schema.tables());
    due.removeIf(table -> table.isView() || !targets.contains(Names.key(table.name().name())));
    Map<QualifiedName, Table> written = new LinkedHashMap<>();
    while (!due.isEmpty()) {
      Table table = due.pop();
      if (written.putIfAbsent(table.name(), table) == null) {
        schema.tables().stream().filter(child -> follows(child, table)).forEach(due::add);
      }
    }
    return List.copyOf(written.values());
  }

  /** Whether it commits or rolls back, which it may not do inside a transaction of ours. */
  boolean endsTransactions() {
    return ENDS_TRANSACTION.matcher(text).find();
  }

  private static boolean follows(Table child, Table parent) {
    return child.foreignKeys().stream()
        .anyMatch(
            key ->
                key.parent().equals(parent.name())
                    && key.onDelete() != ForeignKey.Action.NO_ACTION);
  }

  private static Set<String> keys(Stream<String> names) {
    return names.map(Names::key).collect(Collectors.toCollection(HashSet::new));
  }
}
