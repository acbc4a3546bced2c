package dev.fixturegen.rows.internal.database;

import java.sql.SQLException;

/** Makes a driver's error fit to show in a cell. */
public final class ServerMessages {
  private ServerMessages() {}

  /** The server's own words on one line, without the statement or connection that drivers add. */
  public static String plain(SQLException failure) {
    return String.valueOf(failure.getMessage())
        .replaceFirst("(?s); SQL statement:.*", "")
        .replaceFirst("^(ERROR: |\\(conn=\\d+\\) )", "")
        .replaceAll("\\s+", " ");
  }
}
