package dev.fixturegen.rows.internal.isolation;

import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.isolation.Migrations.ScriptLine;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Keeps scripts inside the copy. What creates, changes or drops a database is left out. Where a
 * script enters one, or names an object in it, it gets the copy.
 */
final class Confinement {
  private final Dialect dialect;
  private final String copyName;
  private final boolean namesQualify;
  private final Set<String> databases = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  Confinement(DatabaseCopy copy, Dialect dialect) {
    this.dialect = dialect;
    this.copyName = copy.request().name();
    this.namesQualify = copy.originalName().isPresent();
    copy.originalName().ifPresent(databases::add);
  }

  static boolean schemasAreDatabases(Dialect dialect) {
    return dialect.defaultSchema().isEmpty();
  }

  List<ScriptLine> of(List<ScriptLine> statements) {
    List<ScriptLine> confined = new ArrayList<>();
    for (ScriptLine statement : statements) {
      List<SqlToken> tokens = Lexer.tokens(statement.sql(), dialect);
      if (!managesDatabase(tokens)) {
        confined.add(
            new ScriptLine(
                statement.place(),
                namesQualify ? redirected(statement.sql(), tokens) : statement.sql()));
      }
    }
    return confined;
  }

  /** A batch may do so under a condition, so all of it is searched. */
  private boolean managesDatabase(List<SqlToken> tokens) {

    int end = namesQualify ? tokens.size() - 1 : Math.min(1, tokens.size() - 1);
    for (int i = 0; i < end; i++) {
      SqlToken kind = tokens.get(i + 1);
      if (tokens.get(i).keyword().matches("CREATE|ALTER|DROP")
          && (kind.is("DATABASE") || (schemasAreDatabases(dialect) && kind.is("SCHEMA")))) {
        tokens.stream()
            .skip(i + 2L)
            .filter(token -> !token.keyword().matches("IF|NOT|EXISTS"))
            .findFirst()
            .ifPresent(name -> databases.add(name.value()));
        return true;
      }
    }
    return false;
  }

  private String redirected(String sql, List<SqlToken> tokens) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < tokens.size(); i++) {
      SqlToken token = tokens.get(i);
      boolean isEntered =
          i > 0
              && tokens.get(i - 1).is("USE")
              && token.isName()
              && !token.keyword().matches("INDEX|KEY|HINT|PLAN");
      boolean qualifies =
          i + 1 < tokens.size()
              && tokens.get(i + 1).is(".")
              && (i == 0 || !tokens.get(i - 1).is("."));
      if (isEntered && !token.lowerCase().equals("master")) {
        databases.add(token.value());
      }
      if (isEntered || (qualifies && token.isName() && databases.contains(token.value()))) {
        text.append(sql, copied, token.offset()).append(copyName);
        copied = token.offset() + token.text().length();
      }
    }
    return text.append(sql, copied, sql.length()).toString();
  }
}
