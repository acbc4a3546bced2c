package com.acme.archive;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import javax.sql.DataSource;

/** The application: it files the volumes of medical charts in boxes, and ships boxes off site. */
public class Archive {
  private final DataSource database;

  public Archive(DataSource database) {
    this.database = database;
  }

  /** Files a volume in a box, which is created if it is new. */
  public void addVolume(int volume, String chart, int box, LocalDate day) throws SQLException {
    try (Connection connection = database.getConnection()) {
      connection.setAutoCommit(false);
      update(
          connection,
          "INSERT INTO box (box_no) SELECT ? WHERE NOT EXISTS (SELECT 1 FROM box WHERE box_no = ?)",
          box,
          box);
      update(
          connection,
          "INSERT INTO volume (volume_no, chart_no, box_no, archived_on) VALUES (?, ?, ?, ?)",
          volume,
          chart,
          box,
          day);
      connection.commit();
    }
  }

  public void ship(int box) throws SQLException {
    try (Connection connection = database.getConnection()) {
      update(connection, "UPDATE box SET status = 'OFF_SITE' WHERE box_no = ?", box);
    }
  }

  private static void update(Connection connection, String sql, Object... values)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      statement.executeUpdate();
    }
  }
}
