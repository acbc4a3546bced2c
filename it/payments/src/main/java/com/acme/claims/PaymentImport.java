package com.acme.claims;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Loads the payment records of a fixed-width file from the card network. */
public final class PaymentImport {
  private static final String PAYMENT =
      """
      INSERT INTO ACQ.MERCHANT_PAYMENT (MERCHANT_ID, CARD_TYPE_ID, AMTREC_DB, AMTREC_CR,
        PROCESSING_CODE, CARD_ACCEPTOR_ID_CODE, CURREC)
      VALUES (?, ?, ?, '0', '000000', 'FILE', 978)""";

  private final DataSource database;

  public PaymentImport(DataSource database) {
    this.database = database;
  }

  /** Loads the file, and says how many payments it held. */
  public int load(Path file) throws IOException, SQLException {
    try (Connection connection = database.getConnection();
        PreparedStatement payment = connection.prepareStatement(PAYMENT)) {
      for (String line : Files.readAllLines(file, Charset.forName("windows-1252"))) {
        if (line.startsWith("P")) {
          payment.setString(1, line.substring(7, 22).strip());
          payment.setString(2, line.substring(22, 27).strip());
          payment.setString(3, line.substring(27, 39));
          payment.addBatch();
        }
      }
      return payment.executeBatch().length;
    }
  }
}
