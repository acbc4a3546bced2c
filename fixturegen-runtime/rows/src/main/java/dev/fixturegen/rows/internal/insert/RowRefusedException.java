package dev.fixturegen.rows.internal.insert;

import java.sql.SQLException;
import java.util.List;
import java.util.Set;

/** The server's refusal of a row, or of rows that were written together as a cycle. */
final class RowRefusedException extends SQLException {
  /**
   * Broken constraints that may come with no telling state: SQL Server's rule, its check or foreign
   * key and its two duplicates, and MySQL's check.
   */
  private static final Set<Integer> CONSTRAINT_CODES = Set.of(513, 547, 2601, 2627, 3819);

  final transient List<RowDraft> drafts;

  RowRefusedException(List<RowDraft> drafts, SQLException cause) {
    super(cause.getMessage(), cause.getSQLState(), cause.getErrorCode(), cause);
    this.drafts = drafts;
  }

  static RowRefusedException endless(RowDraft draft) {
    return new RowRefusedException(
        List.of(draft),
        new SQLException(
            "Each row needs a new parent without end, so its mandatory foreign keys form a cycle"
                + " that no rows can close. Insert the parents first, or give their keys."));
  }

  /** Whether other values could fare better: a broken constraint, or a lost race. */
  static boolean isWorthRetrying(SQLException e) {
    return String.valueOf(e.getSQLState()).matches("(23|40).*")
        || CONSTRAINT_CODES.contains(e.getErrorCode());
  }
}
