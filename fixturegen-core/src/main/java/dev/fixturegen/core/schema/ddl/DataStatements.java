package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.draft.RowHistory;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.Script;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/**
 * Picks out the statements that can leave rows behind. One that changes or reads an empty table
 * cannot.
 */
final class DataStatements {
  static final Set<String> VERBS =
      Set.of("INSERT", "REPLACE", "MERGE", "COPY", "UPDATE", "DELETE", "TRUNCATE");
  private static final Set<String> INSERTS = Set.of("INSERT", "REPLACE", "MERGE", "COPY");
  private static final Set<String> BEFORE_TARGET =
      Set.of("INTO", "FROM", "TABLE", "ONLY", "IGNORE", "LOW_PRIORITY", "DELAYED");

  /** The tests would take too long to load more. */
  private static final int MAX_CHARACTERS = 16 << 20;

  private final SchemaDraft schema;
  private final RowHistory history;
  private long characters;

  DataStatements(SchemaDraft schema) {
    this.schema = schema;
    this.history = schema.rows();
  }

  /** Notes the statement if it writes rows, or sets a variable that such a statement may read. */
  void note(ScriptStatement statement) {
    List<SqlToken> tokens = statement.tokens();
    String verb = statement.head().verb();
    if (VERBS.contains(verb)) {
      write(statement, 0);
    } else if (verb.equals("WITH")) {
      IntStream.range(0, tokens.size())
          .filter(i -> VERBS.contains(tokens.get(i).keyword()) && !isCall(tokens, i))
          .findFirst()
          .ifPresent(at -> write(statement, at));
    } else if (statement.head().is("CREATE", "TABLE") && !statement.head().isTemporary()) {
      copy(statement);
    } else if (verb.matches("SET|DECLARE|SELECT")
        && tokens.size() > 3
        && tokens.get(1).keyword().matches("@[^@].*")) {
      add(statement, text(tokens), null, tablesIn(tokens));
    }
  }

  private void write(ScriptStatement statement, int verb) {
    List<SqlToken> tokens = statement.tokens();
    int start = verb + 1;
    while (start < tokens.size() && BEFORE_TARGET.contains(tokens.get(start).keyword())) {
      start++;
    }
    Optional<TableDraft> named = tableAt(tokens, start);
    Set<TableDraft> tables = tablesIn(tokens);
    if (!INSERTS.contains(tokens.get(verb).keyword())) {
      // What follows the verb may be an alias.
      named
          .or(() -> tables.stream().findFirst())
          .filter(history::isFilled)
          .ifPresent(target -> add(statement, text(tokens), target, tables));
    } else if (named.isPresent() && !selectsFromEmptyTable(tokens)) {
      history.fill(named.get());
      add(statement, text(tokens), named.get(), tables);
    }
  }

  /** A table that is made from a query gets the query's rows. */
  private void copy(ScriptStatement statement) {
    List<SqlToken> query =
        statement.tokens().stream().dropWhile(token -> !token.is("SELECT")).toList();
    if (!query.isEmpty() && !selectsFromEmptyTable(query)) {
      statement
          .objectName(Parsers.always())
          .flatMap(schema.tables()::findStored)
          .ifPresent(
              target -> {
                history.fill(target);
                add(
                    statement,
                    "INSERT INTO " + schema.dialect().quote(target.name()) + " " + text(query),
                    target,
                    tablesIn(statement.tokens()));
              });
    }
  }

  private void add(
      ScriptStatement statement, String sql, @Nullable TableDraft target, Set<TableDraft> tables) {
    Script.Place place = statement.first().place();
    boolean wasFull = characters > MAX_CHARACTERS;
    characters += sql.length();
    if (characters <= MAX_CHARACTERS) {
      history.add(
          place.file().getFileName() + ":[" + place.line() + "," + place.column() + "]",
          sql,
          target,
          statement.guarded(),
          tables);
    } else if (!wasFull) {
      schema.report(
          Diagnostic.note(
              Position.of(statement.first()),
              "The scripts hold more than 16 MB of data. The embedded database gets none from here on."));
    }
  }

  private boolean selectsFromEmptyTable(List<SqlToken> tokens) {
    int depth = 0;
    boolean selects = false;
    for (int i = 0; i < tokens.size(); i++) {
      depth += tokens.get(i).nesting();
      selects |= tokens.get(i).is("SELECT");
      if (selects && depth == 0 && tokens.get(i).is("FROM")) {
        return tableAt(tokens, i + 1).filter(table -> !history.isFilled(table)).isPresent()
            && tokens.stream()
                .noneMatch(token -> token.is("UNION") || token.is("MAX") || token.is("COUNT"));
      }
    }
    return false;
  }

  private Set<TableDraft> tablesIn(List<SqlToken> tokens) {
    Set<TableDraft> tables = new LinkedHashSet<>();
    for (int i = 1; i < tokens.size(); i++) {
      if (!tokens.get(i - 1).is(".")) {
        tableAt(tokens, i).ifPresent(tables::add);
      }
    }
    return tables;
  }

  private Optional<TableDraft> tableAt(List<SqlToken> tokens, int start) {
    if (start >= tokens.size() || !tokens.get(start).isName()) {
      return Optional.empty();
    }
    int last = start;
    while (last + 2 < tokens.size()
        && tokens.get(last + 1).is(".")
        && tokens.get(last + 2).isName()) {
      last += 2;
    }
    return schema
        .tables()
        .findStored(
            new QualifiedName(
                last == start ? "" : tokens.get(last - 2).value(), tokens.get(last).value()));
  }

  private static boolean isCall(List<SqlToken> tokens, int index) {
    return index + 1 < tokens.size() && tokens.get(index + 1).is("(");
  }

  /** From the script itself, since the tokens leave most values out. */
  private static String text(List<SqlToken> tokens) {
    SqlToken last = tokens.get(tokens.size() - 1);
    return last.script().text().substring(tokens.get(0).offset(), last.end());
  }
}
