package dev.fixturegen.benchmarks;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fixture that a careful developer would write: one connection and one prepared statement. */
public final class HandWrittenPayments {
  private static @Nullable Connection shared;

  private final Connection connection = connection();
  private final PreparedStatement insert =
      connection.prepareStatement(
          "INSERT INTO payment (merchant_id, reference, amount, paid_on, terminal)"
              + " VALUES (?, ?, ?, ?, 'T1') RETURNING id");
  private final int merchant;
  private int id;

  public HandWrittenPayments() throws SQLException {
    try (Statement statement = connection.createStatement()) {
      merchant =
          key(statement.executeQuery("INSERT INTO merchant (name) VALUES ('M') RETURNING id"));
    }
    insert.setInt(1, merchant);
  }

  /** Slim calls these three, and is slow to learn that a fixture lacks them. */
  public void table(List<List<String>> rows) {}

  public void beginTable() {}

  public void reset() {}

  public void setReference(String reference) throws SQLException {
    insert.setString(2, reference);
  }

  public void setAmount(String amount) throws SQLException {
    insert.setBigDecimal(3, new BigDecimal(amount));
  }

  public void setPaidOn(String day) throws SQLException {
    insert.setObject(4, LocalDate.parse(day));
  }

  public void execute() throws SQLException {
    id = key(insert.executeQuery());
  }

  public int id() {
    return id;
  }

  public void endTable() throws SQLException {
    insert.close();
    try (Statement statement = connection.createStatement()) {
      statement.execute("DELETE FROM payment WHERE merchant_id = " + merchant);
      statement.execute("DELETE FROM merchant WHERE id = " + merchant);
    }
  }

  private static int key(ResultSet result) throws SQLException {
    try (result) {
      result.next();
      return result.getInt(1);
    }
  }

  private static Connection connection() throws SQLException {
    if (shared == null) {
      shared = DriverManager.getConnection(System.getenv("FIXTUREGEN_JDBC_URL"));
    }
    return shared;
  }
}
