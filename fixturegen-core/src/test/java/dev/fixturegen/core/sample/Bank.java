package dev.fixturegen.core.sample;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.sample.copy.Overwrite;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.core.schema.catalog.LiveSchema;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** A small production database, and runs of the scramble goal on it. */
final class Bank {
  static final String SECRET = "a secret of sufficient length";

  /** A payment has a merchant, which has a manager, who has a boss and works for a merchant. */
  private static final String TABLES =
      """
      CREATE TABLE card_type (id INT PRIMARY KEY, label VARCHAR(20) NOT NULL);
      CREATE TABLE staff (
        id INT PRIMARY KEY, full_name VARCHAR(40) NOT NULL, born DATE, hired DATE,
        boss_id INT, merchant_id VARCHAR(12),
        CONSTRAINT staff_dates CHECK (born < hired),
        CONSTRAINT staff_boss FOREIGN KEY (boss_id) REFERENCES staff (id));
      CREATE TABLE merchant (
        merchant_id VARCHAR(12) PRIMARY KEY, user_id INT NOT NULL, name VARCHAR(40) NOT NULL,
        phone VARCHAR(20), email VARCHAR(60) UNIQUE, manager_id INT NOT NULL,
        CONSTRAINT merchant_manager FOREIGN KEY (manager_id) REFERENCES staff (id));
      CREATE TABLE merchant_payment (
        id %s PRIMARY KEY, merchant_id VARCHAR(12) NOT NULL, card_type_id INT NOT NULL,
        paid_on DATE NOT NULL, amount DECIMAL(10, 2) NOT NULL, message VARCHAR(80), acceptor_code VARCHAR(20),
        CONSTRAINT payment_merchant FOREIGN KEY (merchant_id) REFERENCES merchant (merchant_id),
        CONSTRAINT payment_card FOREIGN KEY (card_type_id) REFERENCES card_type (id));
      CREATE TABLE audit (merchant VARCHAR(12), action VARCHAR(80));
      INSERT INTO card_type VALUES (1, 'Debit'), (2, 'Credit'), (3, 'Gift');
      INSERT INTO staff VALUES
        (1, 'Ursula Original', '1961-02-03', '1961-02-04', NULL, NULL), (2, 'Viktor Veritable', '1972-04-05', '1999-01-01', 1, NULL),
        (3, 'Wanda Withheld', '1983-06-07', '2005-01-01', 2, NULL), (4, 'Xavier Unneeded', NULL, NULL, 1, NULL);
      INSERT INTO merchant VALUES
        ('AB-100200', 71, 'Corner Bakery', '+372 5550 1234', 'bake@corner.test', 3),
        ('CD-300400', 72, 'Harbour Books', NULL, 'books@harbour.test', 2),
        ('EF-500600', 73, 'Hidden Garage', '+372 5550 9876', 'cars@hidden.test', 1),
        ('GH-700800', 74, 'Idle Florist', NULL, 'roses@idle.test', 4);
      UPDATE staff SET merchant_id = 'EF-500600' WHERE id = 1;
      ALTER TABLE staff ADD CONSTRAINT staff_merchant FOREIGN KEY (merchant_id) REFERENCES merchant (merchant_id);
      INSERT INTO merchant_payment (merchant_id, card_type_id, paid_on, amount, message, acceptor_code) VALUES
        ('GH-700800', 3, '2025-12-31', 1.00, 'Too early', 'ACC-9001'),
        ('AB-100200', 1, '2026-01-01', 18.50, 'Rent for Ursula', 'ACC-4711'),
        ('AB-100200', 2, '2026-02-01', 20.00, NULL, 'QZ'),
        ('CD-300400', 1, '2026-03-01', 7.25, 'Divorce papers', NULL);
      INSERT INTO audit VALUES ('AB-100200', 'opened')""";

  static final String MASKS =
      """

      |mask|
      |table           |column       |with                                               |
      |card_type       |label        |keep                                               |
      |staff           |full name    |name                                               |
      |staff           |born         |shift 90 days                                      |
      |staff           |hired        |shift 90 days                                      |
      |merchant        |merchant_id  |pseudonym                                          |
      |merchant        |name         |template MERCHANT_{user_id}                        |
      |merchant        |phone        |null                                               |
      |merchant        |email        |email                                              |
      |merchant_payment|message      |constant MESSAGE                                   |
      |merchant_payment|acceptor_code|template {merchant.user_id} {acceptor_code:right 3}|
      |audit           |merchant     |same as merchant.merchant_id                       |
      |audit           |action       |keep                                               |
      """;

  static final String RULES =
      """
      |sample|
      |table           |where                  |
      |merchant_payment|paid_on >= '2026-01-01'|
      |audit           |                       |
      """
          + MASKS;

  final List<String> log = new ArrayList<>();
  final Path rules;

  Bank(Path folder) {
    this.rules = folder.resolve("scramble.wiki");
  }

  static ScratchDatabase production(Server server) throws SQLException {
    ScratchDatabase database = server.create();
    database.run(script(server).toArray(String[]::new));
    return database;
  }

  /** The same tables with no rows. */
  static ScratchDatabase migrated(Server server) throws SQLException {
    ScratchDatabase database = server.create();
    database.run(
        script(server).stream()
            .filter(sql -> sql.matches("(?s)(CREATE|ALTER).*"))
            .toArray(String[]::new));
    return database;
  }

  private static List<String> script(Server server) {
    String counter =
        switch (server) {
          case MARIADB, MYSQL -> "INT AUTO_INCREMENT";
          case SQLSERVER -> "INT IDENTITY";
          case H2, POSTGRESQL, POSTGRESQL18 -> "INT GENERATED ALWAYS AS IDENTITY";
        };
    return List.of(TABLES.formatted(counter).split(";\n"));
  }

  /** Runs with these rules, and gives each diagnostic as {@code line: message}. */
  List<String> scramble(String text, String source, String target) throws IOException {
    return scramble(text, source, target, SECRET, false);
  }

  List<String> scramble(String text, String source, String target, String secret, boolean overwrite)
      throws IOException {
    Files.writeString(rules, text);
    return show(
        scrambler(source)
            .scramble(
                new JdbcLogin(target, null, null),
                secret,
                overwrite ? Overwrite.SAMPLE : Overwrite.NOTHING));
  }

  Scrambler scrambler(String source) {
    return new Scrambler(
        new ScrambleRequest(rules, new JdbcLogin(source, null, null), List.of(), List.of()),
        log::add);
  }

  static List<String> show(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(diagnostic -> diagnostic.position().line() + ": " + diagnostic.message())
        .toList();
  }

  /** Every value of every table in a database. */
  static String everything(String url) throws SQLException {
    StringBuilder all = new StringBuilder();
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      Schema schema = LiveSchema.read(connection, List.of());
      Database database = Database.on(connection, schema);
      for (Table table : schema.tables()) {
        try (ResultSet rows = statement.executeQuery("SELECT * FROM " + database.name(table))) {
          while (rows.next()) {
            for (int i = 1; i <= table.columns().size(); i++) {
              all.append(rows.getString(i)).append('\n');
            }
          }
        }
      }
    }
    return all.toString();
  }
}
