package dev.fixturegen.rows.internal.plain;

import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The tables and columns that a statement names. It goes by neighbouring tokens, since no grammar
 * covers every server's SQL, and says nothing where it is in doubt.
 */
public final class SqlNames {
  static final String COMPARISONS = "= <> != < <= > >=";

  static final String BEFORE_INTO = "INSERT MERGE REPLACE IGNORE";

  private static final String VALUE_WORDS =
      "NULL TRUE FALSE DEFAULT END USER SESSION_USER SYSTEM_USER LOCALTIME LOCALTIMESTAMP CTID XMIN TABLEOID ROWNUM _ROWID_";

  private final List<SqlToken> tokens;
  private final List<Table> tables = new ArrayList<>();
  private final List<String> unknownTables = new ArrayList<>();
  private final List<String> unknownTargets = new ArrayList<>();

  /** Whether columns may also come from a function, a subquery or a table that we do not know. */
  private boolean hasOtherSources;

  SqlNames(List<SqlToken> tokens, Schema schema) {
    this.tokens = tokens;
    Deque<Boolean> isStatement = new ArrayDeque<>(List.of(true));
    boolean inFrom = false;
    for (int at = 0; at < tokens.size(); at++) {
      if (is(at, "(")) {
        isStatement.push(is(at + 1, "SELECT WITH INSERT UPDATE DELETE"));
      } else if (is(at, ")") && isStatement.size() > 1) {
        isStatement.pop();
      } else if (isStatement.element() && (leadsTable(at) || (inFrom && is(at, ",")))) {
        inFrom = inFrom || is(at, "FROM");
        addSource(at + 1, schema);
      } else if (is(at, "SELECT WHERE SET GROUP ORDER LIMIT RETURNING WINDOW FOR ;")) {
        inFrom = false;
      } else if (is(at, "CALL EXEC EXECUTE") && isName(at + 1)) {
        addRoutine(at + 1, schema);
      }
    }
    hasOtherSources |= is(0, "WITH");
  }

  public List<SqlToken> tokens() {
    return tokens;
  }

  /** The names that stand where a table does, and that the schema lacks. */
  public List<String> unknownTables() {
    return unknownTables;
  }

  /** The tables that it writes and the routines that it calls, where the schema lacks them. */
  List<String> unknownTargets() {
    return unknownTargets;
  }

  /** The columns of the tables that it names. */
  public List<Column> columns() {
    return tables.stream().flatMap(table -> table.columns().stream()).toList();
  }

  /** The names that stand where only a column can, and that none of its tables has. */
  public List<String> unknownColumns() {
    return IntStream.range(0, hasOtherSources || tables.isEmpty() ? 0 : tokens.size())
        .filter(at -> isSelected(at) || isCompared(at))
        .mapToObj(at -> tokens.get(at).value())
        .filter(name -> called(name).isEmpty() && occurrences(name) == 1)
        .toList();
  }

  /** The column that it selects under this very name. */
  public Optional<Column> selected(String header) {
    String key = Names.key(header);
    return IntStream.range(0, hasOtherSources ? 0 : tokens.size())
        .filter(
            at ->
                isSelected(at)
                    && !is(at + 1, "AS")
                    && Names.key(tokens.get(at).value()).equals(key))
        .mapToObj(this::columnAt)
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The column that the token names, if its type is the same in all tables that have one. */
  Optional<Column> columnAt(int at) {
    List<Column> found = isName(at) ? called(tokens.get(at).value()) : List.of();
    return found.stream().map(Column::type).distinct().count() == 1
        ? Optional.of(found.get(0))
        : Optional.empty();
  }

  /** The first table that it names. */
  Optional<Table> target() {
    return tables.stream().findFirst();
  }

  int size() {
    return tokens.size();
  }

  SqlToken token(int at) {
    return tokens.get(at);
  }

  /** Whether the token is one of these keywords or symbols. */
  boolean is(int at, String words) {
    String keyword = at < 0 || at >= tokens.size() ? "" : tokens.get(at).keyword();
    return !keyword.isEmpty() && (" " + words + " ").contains(" " + keyword + " ");
  }

  /** The token before a name and all that qualifies it. */
  int before(int name) {
    int at = name - 1;
    while (is(at, ".")) {
      at -= 2;
    }
    return at;
  }

  private boolean isName(int at) {
    return at >= 0 && at < tokens.size() && tokens.get(at).isName();
  }

  private boolean isColumnLike(int at) {
    return isName(at)
        && !is(at, VALUE_WORDS)
        && !tokens.get(at).text().matches("(?i)(current_|utc_|[@$]).*");
  }

  private boolean isSelected(int at) {
    int start = before(at);
    boolean inList =
        is(start, ",") && IntStream.range(0, start).noneMatch(each -> is(each, "FROM ("));
    return isColumnLike(at)
        && (is(start, "SELECT DISTINCT") || inList)
        && is(0, "SELECT")
        && is(at + 1, ", FROM AS");
  }

  private boolean isCompared(int at) {
    return isColumnLike(at) && is(before(at), "WHERE AND OR SET ON") && is(at + 1, COMPARISONS);
  }

  private boolean leadsTable(int at) {
    return (is(at, "FROM") && !is(at - 1, "DISTINCT"))
        || is(at, "JOIN APPLY")
        || (is(at, "TRUNCATE INSERT DELETE MERGE")
            && isName(at + 1)
            && !is(at + 1, "INTO IGNORE FROM TOP VALUES WHEN"))
        || (is(at, "INTO") && is(at - 1, BEFORE_INTO))
        || (is(at, "UPDATE") && (at == 0 || is(at - 1, "; ( )")));
  }

  private void addSource(int start, Schema schema) {
    int modifiers =
        is(start, "TOP") && is(start + 1, "(") ? 4 : is(start, "ONLY IGNORE TABLE") ? 1 : 0;
    int last = lastPart(start + modifiers);
    String name = isName(last) ? tokens.get(last).value() : "";
    String owner = is(last - 1, ".") ? tokens.get(last - 2).value() : "";
    List<Table> found =
        schema.tables().stream()
            .filter(
                table -> table.name().name().equalsIgnoreCase(name) && !table.columns().isEmpty())
            .toList();
    List<Table> owned =
        found.stream().filter(table -> isIn(table, owner, schema.dialect())).toList();
    tables.addAll(owned.isEmpty() ? found : owned);
    hasOtherSources |= found.isEmpty();
    boolean isWritten =
        is(start - 1, "UPDATE INTO TRUNCATE INSERT DELETE MERGE")
            || is(start - 2, "DELETE")
            || (is(start - 5, "TOP") && is(start - 6, "DELETE"));
    if (isWritten && (owner.isEmpty() ? found.isEmpty() && !isAlias(name) : owned.isEmpty())) {
      unknownTargets.add(new QualifiedName(owner, name).toString());
    }
    boolean isFunction = is(last + 1, "(") && !is(start - 1, "INTO");
    // A name that the statement defines itself, or an alias, is mentioned once more.
    if (found.isEmpty()
        && owner.isEmpty()
        && !isFunction
        && occurrences(name) == 1
        && name.matches("(?i)(?!dual$|lateral$|pg_)\\p{L}.*")) {
      unknownTables.add(name);
    }
  }

  private void addRoutine(int start, Schema schema) {
    String name =
        tokens.get(lastPart(is(start + 1, "=") && isName(start + 2) ? start + 2 : start)).value();
    if (schema.routines().stream()
        .noneMatch(routine -> routine.name().name().equalsIgnoreCase(name))) {
      unknownTargets.add(name);
    }
  }

  private static boolean isIn(Table table, String owner, Dialect dialect) {
    String own = table.name().schema();
    return (own.isEmpty() ? dialect.defaultSchema() : own).equalsIgnoreCase(owner);
  }

  /** As in {@code UPDATE m SET ... FROM merchant m}. */
  private boolean isAlias(String name) {
    return IntStream.range(1, tokens.size())
        .filter(at -> tokens.get(at).value().equalsIgnoreCase(name))
        .map(at -> is(at - 1, "AS") ? at - 2 : at - 1)
        .anyMatch(table -> isName(table) && is(before(table), "FROM JOIN ,"));
  }

  private int lastPart(int start) {
    int last = start;
    while (is(last + 1, ".") && isName(last + 2)) {
      last += 2;
    }
    return last;
  }

  private List<Column> called(String name) {
    return columns().stream().filter(column -> column.name().equalsIgnoreCase(name)).toList();
  }

  private long occurrences(String name) {
    return tokens.stream()
        .filter(token -> token.isName() && token.value().equalsIgnoreCase(name))
        .count();
  }
}
