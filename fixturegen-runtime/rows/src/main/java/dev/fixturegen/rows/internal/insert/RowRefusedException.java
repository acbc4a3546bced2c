package dev.fixturegen.rows.internal.insert;

import java.sql.SQLException;
import java.util.List;

/** The server's refusal of a row, or of rows that were written together as a cycle. */
final class RowRefusedException extends SQLException {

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
}
