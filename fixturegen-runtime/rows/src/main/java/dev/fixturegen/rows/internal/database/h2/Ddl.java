package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.h2.api.ErrorCode;

/** Runs definitions, and notes those that H2 refuses. */
final class Ddl {
  private static final int REASON_LENGTH = 120;

  private final Connection connection;
  private final List<String> gaps = new ArrayList<>();

  Ddl(Connection connection) {
    this.connection = connection;
  }

  List<String> gaps() {
    return gaps;
  }

  void run(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Whether H2 took the statement. If not, the thing that it defines is noted as missing. */
  boolean attempt(String what, String sql) {
    try {
      run(sql);
      return true;
    } catch (SQLException e) {
      note(what, e);
      return false;
    }
  }

  /** Adds a constraint. H2 wants its name to be unique in the schema, not just in the table. */
  void constrain(Table table, String kind, String name, String definition) {
    for (int copy = 1; ; copy++) {
      String own =
          copy == 1 && !name.isEmpty() ? name : name + " " + table.name().name() + " " + copy;
      try {
        run(
            "ALTER TABLE %s ADD CONSTRAINT %s %s"
                .formatted(H2Sql.name(table.name()), H2Sql.quote(own), definition));
        return;
      } catch (SQLException e) {
        if (e.getErrorCode() != ErrorCode.CONSTRAINT_ALREADY_EXISTS_1) {
          note(kind + " " + name + " of " + table.name(), e);
          return;
        }
      }
    }
  }

  private void note(String what, SQLException e) {
    lacks(what, ServerMessages.plain(e));
  }

  /** Notes that the database goes without something. */
  void lacks(String what, String reason) {
    gaps.add(what + ": " + shortened(reason));
  }

  /** H2's reason without the statement, and short enough for a list. */
  static String shortened(String message) {
    String reason = message.replaceFirst(" in SQL statement .*", "");
    return reason.substring(0, Math.min(reason.length(), REASON_LENGTH));
  }
}
