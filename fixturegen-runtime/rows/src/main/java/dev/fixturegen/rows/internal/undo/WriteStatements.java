package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.undo.Writes.Kind;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the names that a text of SQL writes to. In doubt it finds too many. */
final class WriteStatements {
  private static final Set<String> MODIFIERS =
      Set.of(
          "INTO",
          "FROM",
          "TABLE",
          "ONLY",
          "IGNORE",
          "LOW_PRIORITY",
          "HIGH_PRIORITY",
          "DELAYED",
          "QUICK",
          "PERCENT");
  private static final Set<String> STARTS =
      Set.of(
          ";",
          "SELECT",
          "INSERT",
          "UPDATE",
          "DELETE",
          "MERGE",
          "IF",
          "END",
          "BEGIN",
          "DECLARE",
          "EXEC",
          "RETURN",
          "WHERE",
          "SET",
          "RETURNING");
  private static final Set<String> STRUCTURAL =
      Set.of(
          "CREATE",
          "ALTER",
          "DROP",
          "RENAME",
          "ANALYZE",
          "OPTIMIZE",
          "GRANT",
          "REVOKE",
          "START",
          "LOCK");
  private static final Set<String> OBJECTS =
      Set.of(
          "TABLE",
          "TABLES",
          "INDEX",
          "UNIQUE",
          "VIEW",
          "SEQUENCE",
          "TRIGGER",
          "TRANSACTION",
          "ALL",
          "SELECT");

  /** The names in lower case, without their schemas. */
  final Map<String, Kind> targets = new LinkedHashMap<>();

  final Set<String> names = new HashSet<>();
  final Set<String> verbs = new HashSet<>();
  boolean dynamic;

  private final Dialect dialect;
  private final Predicate<String> isRoutine;

  WriteStatements(Dialect dialect, Predicate<String> isRoutine) {
    this.dialect = dialect;
    this.isRoutine = isRoutine;
  }

  void read(String sql) {
    new Text(Lexer.tokens(sql, dialect)).read();
  }

  private final class Text {
    private final List<SqlToken> tokens;
    private final Map<String, Kind> own = new LinkedHashMap<>();
    private String inserted = "";
    private boolean runsText;

    Text(List<SqlToken> tokens) {
      this.tokens = tokens;
    }

    void read() {
      for (int i = 0; i < tokens.size(); i++) {
        if (tokens.get(i).isName()) {
          names.add(name(i));
          statement(i);
        }
      }
      dynamic |= runsText;
      followAliases();
      own.forEach((name, kind) -> add(targets, name, kind));
      // A body may be one string, and a statement that is built at run time starts as several.
      tokens.stream()
          .filter(token -> token.isString() && (runsText || token.text().startsWith("$")))
          .forEach(token -> WriteStatements.this.read(token.value()));
    }

    private void statement(int i) {
      String before = word(i - 1);
      boolean isCall = word(i + 1).equals("(");
      switch (word(i)) {
        case "INSERT", "COPY" -> {
          inserted = target(i + 1);
          add(own, inserted, Kind.ADDED_TO);
        }
        // As after OUTPUT.
        case "INTO" -> add(own, target(i + 1), Kind.ADDED_TO);
        case "REPLACE", "MERGE" -> add(own, isCall ? "" : target(i + 1), Kind.CHANGED);
        case "UPDATE", "DELETE" -> {
          if (before.equals("DO") || before.equals("KEY")) {
            add(own, inserted, Kind.CHANGED);
          } else if (!isCall
              && !Set.of("FOR", "ON", "AFTER", "OF", ",").contains(before)
              && !Set.of("AS", ",").contains(word(i + 1))) {
            list(i + 1, Kind.CHANGED);
          }
        }
        case "TRUNCATE" -> {
          if (!isCall) {
            verbs.add("TRUNCATE");
            list(i + 1, Kind.TRUNCATED);
          }
        }
        case "COMMIT", "ROLLBACK" -> {
          if (!before.equals("ON") && !word(i + 1).equals("TO")) {
            verbs.add(word(i));
          }
        }
        default -> other(i);
      }
    }

    private void other(int i) {
      if (STRUCTURAL.contains(word(i)) && OBJECTS.contains(word(i + 1))) {
        verbs.add(word(i));
      } else if (word(i).matches("EXEC|EXECUTE|EXECUTE(UPDATE|BATCH|LARGEUPDATE)|SP_EXECUTESQL")) {
        String called = target(word(i + 2).equals("=") ? i + 3 : i + 1);
        boolean isPlain =
            word(i).matches("EXEC|EXECUTE")
                && (isRoutine.test(called) || called.matches("as|[sx]p_(?!exec).*"));
        runsText |= !isPlain;
        if (!isPlain) {
          verbs.add("EXECUTE");
        }
      }
    }

    /** Every table of a list or a join may be the one that is written. */
    private void list(int start, Kind kind) {
      for (int i = start; i < tokens.size() && !STARTS.contains(word(i)); i++) {
        add(own, name(i), kind);
      }
    }

    /**
     * An alias stands for the name before it, and a common table expression for any name at all.
     */
    private void followAliases() {
      Map<String, Kind> written = Map.copyOf(own);
      for (int i = 0; i < tokens.size(); i++) {
        Kind kind = written.get(name(i));
        if (kind != null
            && Set.of("WITH", ",").contains(word(i - 1))
            && word(i + 1).equals("AS")
            && word(i + 2).equals("(")) {
          IntStream.range(0, tokens.size()).forEach(any -> add(own, name(any), kind));
        } else if (kind != null && !isKeyword(i)) {
          int named = word(i - 1).equals("AS") ? i - 2 : i - 1;
          add(own, isKeyword(named) ? "" : name(named), kind);
        }
      }
    }

    private boolean isKeyword(int i) {
      return MODIFIERS.contains(word(i))
          || STARTS.contains(word(i))
          || Set.of("AS", "JOIN", "ON", "USING", "LEFT", "INNER", "WITH").contains(word(i));
    }

    /** The last part of the dotted name that follows the modifiers. */
    private String target(int start) {
      int i = start;
      while (MODIFIERS.contains(word(i)) || (word(i).equals("TOP") && word(i + 1).equals("("))) {
        i += word(i).equals("TOP") ? 4 : 1;
      }
      while (word(i + 1).equals(".")) {
        i += word(i + 2).equals(".") ? 3 : 2;
      }
      return name(i);
    }

    private String word(int i) {
      return i >= 0 && i < tokens.size() ? tokens.get(i).keyword() : "";
    }

    private String name(int i) {
      return i >= 0 && i < tokens.size() && tokens.get(i).isName() ? tokens.get(i).lowerCase() : "";
    }
  }

  private static void add(Map<String, Kind> into, String name, Kind kind) {
    if (!name.isEmpty()) {
      into.merge(name, kind, (a, b) -> a.compareTo(b) > 0 ? a : b);
    }
  }
}
