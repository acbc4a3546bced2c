package dev.fixturegen.core.database.sqlserver;

import static dev.fixturegen.core.schema.sql.Terminals.setOf;

import dev.fixturegen.core.schema.ddl.Head;
import dev.fixturegen.core.schema.ddl.Lookahead;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.List;
import java.util.Set;

/** Where a statement ends although no semicolon says so. */
final class TransactSqlBoundaries {
  private static final Set<String> OBJECTS =
      setOf(
          "TABLE|VIEW|INDEX|PROCEDURE|FUNCTION|TRIGGER|SEQUENCE|TYPE|SCHEMA|DATABASE|RULE|DEFAULT"
              + "|SYNONYM|ROLE|USER|LOGIN|AUTHORIZATION|STATISTICS|XML|FULLTEXT|PARTITION|ASSEMBLY"
              + "|SERVER|SECURITY|APPLICATION|CERTIFICATE|MASTER|SYMMETRIC|QUEUE|SERVICE");
  private static final Set<String> ALWAYS_START =
      setOf(
          "BEGIN|ELSE|END|WHILE|EXEC|EXECUTE|PRINT|DECLARE|USE|GRANT|DENY|REVOKE|RAISERROR"
              + "|TRUNCATE|COMMIT|ROLLBACK|SAVE|BULK|DBCC|GOTO|RETURN|CHECKPOINT|WAITFOR|OPEN|CLOSE"
              + "|DEALLOCATE|BREAK|CONTINUE|RECONFIGURE|BACKUP|RESTORE|SETUSER");

  private static final Set<String> PRECEDE_SUBQUERY = setOf("AS|UNION|ALL|EXCEPT|INTERSECT");

  private TransactSqlBoundaries() {}

  /** Whether the next token, outside any bracket or CASE, starts a new statement. */
  static boolean startsStatement(
      Lookahead in, SqlToken previous, Head current, List<SqlToken> soFar) {
    String word = in.peek(0).keyword();

    return switch (word) {
      case "CREATE" -> true;
      case "ALTER", "DROP" -> OBJECTS.contains(Head.of(in::peek).kind()) && !altersPart(in);
      case "IF" -> !in.peek(1).is("EXISTS") || in.peek(2).is("(");
      case "UPDATE", "DELETE", "INSERT" ->
          (!previous.is("ON") || current.verb().equals("SET"))
              && !previous.is("THEN")
              && !(current.verb().equals("WITH") && previous.is(")"));
      case "SET" ->
          !setsPart(in, previous, current)
              && !(current.verb().matches("UPDATE|WITH") && lacks(soFar, "SET"));
      case "SELECT" ->
          !PRECEDE_SUBQUERY.contains(previous.keyword())
              && !((current.kind().equals("VIEW") || current.verb().equals("WITH"))
                  && previous.is(")"))
              && !(current.verb().equals("INSERT")
                  && lacks(soFar, "VALUES")
                  && lacks(soFar, "SELECT"));
      case "END" ->
          !previous.is("ROW") && !previous.is("TRANSACTION_ID") && !previous.is("SEQUENCE_NUMBER");
      case "MERGE" -> !in.peek(1).is("JOIN");
      case "ENABLE", "DISABLE" -> in.peek(1).is("TRIGGER") && in.peek(3).is("ON");
      default -> ALWAYS_START.contains(word);
    };
  }

  /**
   * {@code ALTER TABLE t DROP CONSTRAINT type} drops no type, and a statement of its own about an
   * index names its table.
   */
  private static boolean altersPart(Lookahead in) {
    if (!in.peek(1).is("INDEX")) {
      return in.peek(1).is("CONSTRAINT");
    }
    SqlToken afterName = in.peek(in.peek(2).is("IF") ? 5 : 3);
    return !afterName.is("ON") && !afterName.is(".");
  }

  private static boolean setsPart(Lookahead in, SqlToken previous, Head current) {
    return previous.is("DELETE")
        || previous.is("UPDATE")
        || (current.verb().equals("ALTER") && in.peek(1).is("("));
  }

  private static boolean lacks(List<SqlToken> tokens, String keyword) {
    return tokens.stream().noneMatch(token -> token.is(keyword));
  }
}
