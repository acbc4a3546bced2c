package com.acme.claims;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import javax.sql.DataSource;

/** Turns the debit and the credit of each payment that has no claim yet into claim entries. */
public final class ClaimJob {
  private static final String UNCLAIMED =
      """
      SELECT PAYMENT_ID, AMTREC_DB, AMTREC_CR FROM ACQ.MERCHANT_PAYMENT p
      WHERE NOT EXISTS (SELECT 1 FROM ACQ.CLAIM_ENTRY c WHERE c.PAYMENT_ID = p.PAYMENT_ID)
      ORDER BY PAYMENT_ID""";
  private static final String CLAIM =
      "INSERT INTO ACQ.CLAIM_ENTRY (PAYMENT_ID, DEBIT_CREDIT, AMOUNT, VALID_FROM) VALUES (?, ?, ?, ?)";

  private final DataSource database;

  public ClaimJob(DataSource database) {
    this.database = database;
  }

  /** Makes the claims, valid from the given day, and says how many. */
  public int run(LocalDate day) throws SQLException {
    try (Connection connection = database.getConnection();
        PreparedStatement unclaimed = connection.prepareStatement(UNCLAIMED);
        PreparedStatement claim = connection.prepareStatement(CLAIM);
        ResultSet payment = unclaimed.executeQuery()) {
      claim.setObject(4, day.atStartOfDay());
      while (payment.next()) {
        claim.setInt(1, payment.getInt("PAYMENT_ID"));
        add(claim, "D", payment.getString("AMTREC_DB"));
        add(claim, "C", payment.getString("AMTREC_CR"));
      }
      return claim.executeBatch().length;
    }
  }

  private static void add(PreparedStatement claim, String side, String cents) throws SQLException {
    BigDecimal amount = new BigDecimal(cents).movePointLeft(2);
    if (amount.signum() > 0) {
      claim.setString(2, side);
      claim.setBigDecimal(3, amount);
      claim.addBatch();
    }
  }
}
