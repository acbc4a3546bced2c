package dev.fixturegen.rows.internal.plain;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tells from a statement's words whether it does more than to write the rows of known tables. */
final class Reversibility {
  private static final String ROW_VERBS =
      "SELECT WITH VALUES TABLE ( INSERT UPDATE DELETE MERGE REPLACE TRUNCATE CALL EXEC EXECUTE DECLARE SHOW";

  /** These are looked for everywhere, since some servers need no semicolon before them. */
  private static final String STRUCTURAL = "CREATE ALTER DROP GRANT REVOKE SETVAL DBCC";

  private static final String ENDING = "COMMIT ROLLBACK";

  private Reversibility() {}

  /** The word by which it ends a transaction, if any. */
  static Optional<String> endingWord(SqlNames sql) {
    return first(
        sql, at -> sql.is(at, ENDING) || (starts(sql, at) && sql.is(at, "BEGIN START END ABORT")));
  }

  /** The word by which it changes something other than rows, if any. */
  static Optional<String> structuralWord(SqlNames sql) {
    return first(
        sql,
        at ->
            sql.is(at, STRUCTURAL)
                || (starts(sql, at) && !sql.is(at, ROW_VERBS))
                || (sql.is(at, "RESTART") && sql.is(at + 1, "IDENTITY"))
                || (sql.is(at, "INTO")
                    && !sql.is(at - 1, SqlNames.BEFORE_INTO)
                    && !sql.is(0, "INSERT MERGE REPLACE")));
  }

  private static boolean starts(SqlNames sql, int at) {
    return (at == 0 || sql.is(at - 1, ";")) && !sql.is(at, ";");
  }

  private static Optional<String> first(SqlNames sql, IntPredicate test) {
    return IntStream.range(0, sql.size())
        .filter(test)
        .mapToObj(at -> sql.token(at).text().toUpperCase(Locale.ROOT))
        .findFirst();
  }
}
