package dev.fixturegen.db.internal.row;

import java.sql.SQLException;
import java.util.List;

/** The server's refusal of a row, or of rows that were written together as a cycle. */
final class Refusal extends SQLException {
  final transient List<Draft> drafts;

  Refusal(List<Draft> drafts, SQLException cause) {
    super(cause.getMessage(), cause.getSQLState(), cause.getErrorCode(), cause);
    this.drafts = drafts;
  }

  static Refusal endless(Draft draft) {
    return new Refusal(
        List.of(draft),
        new SQLException(
            "Each row needs a new parent without end, so its mandatory foreign keys form a cycle"
                + " that no rows can close. Insert the parents first, or give their keys."));
  }

  /** Whether other values could fare better: a broken constraint, or a lost race. */
  static boolean isWorthRetrying(SQLException e) {
    return e.getSQLState() != null && e.getSQLState().matches("(23|40).*");
  }
}
