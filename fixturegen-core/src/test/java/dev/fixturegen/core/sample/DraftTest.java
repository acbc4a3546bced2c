package dev.fixturegen.core.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.schema.Clients;
import dev.fixturegen.core.schema.catalog.LiveSchema;
import dev.fixturegen.rows.internal.sample.SampleDatabase;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import dev.fixturegen.rows.testing.Shared;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Drafts rules, runs them as they are, and looks at the sample. */
class DraftTest {
  private static final String SHOP =
      """
      CREATE TABLE genre (id INT PRIMARY KEY, name VARCHAR(30) NOT NULL, manager_name VARCHAR(30));
      CREATE TABLE belief (id INT PRIMARY KEY, name VARCHAR(30) NOT NULL);
      CREATE TABLE debtor (id INT PRIMARY KEY, name VARCHAR(30) NOT NULL);
      CREATE TABLE customer (id INT PRIMARY KEY, name VARCHAR(40) NOT NULL, address VARCHAR(60), city VARCHAR(40), iban VARCHAR(34),
        salary DECIMAL(8, 2), isdiabetic BOOLEAN NOT NULL, weight INT, bloodtype CHAR(1) NOT NULL CHECK (bloodtype IN ('A', 'B', 'O')),
        outlook_id INT NOT NULL, FOREIGN KEY (outlook_id) REFERENCES belief (id));
      CREATE TABLE invoice (id INT PRIMARY KEY, customer_id INT NOT NULL, sent_to VARCHAR(60), total DECIMAL(8, 2) NOT NULL,
        FOREIGN KEY (customer_id) REFERENCES customer (id));
      CREATE TABLE item (id INT PRIMARY KEY, invoice_id INT, genre_id INT NOT NULL, shelf VARCHAR(30), amount DECIMAL(8, 2) NOT NULL,
        FOREIGN KEY (genre_id) REFERENCES genre (id), FOREIGN KEY (invoice_id) REFERENCES invoice (id));
      CREATE TABLE user_role (user_name VARCHAR(30) PRIMARY KEY, role_code VARCHAR(30));
      CREATE TABLE access_code (code VARCHAR(30) PRIMARY KEY);
      INSERT INTO user_role VALUES ('Secret agent', 'ADMIN');
      INSERT INTO access_code VALUES ('Secret word');
      CREATE TABLE parcel (id INT PRIMARY KEY, street VARCHAR(50));
      INSERT INTO genre VALUES (1, 'Jazz', 'Quincy Hush'), (2, 'Opera', NULL);
      INSERT INTO belief VALUES (1, 'Quaker'), (2, 'Stoic');
      INSERT INTO debtor VALUES (1, 'Quirin Quiet');
      INSERT INTO parcel VALUES (1, '7 Secret Street');
      INSERT INTO customer VALUES %s;
      INSERT INTO invoice SELECT id, id, address, 7.5 FROM customer;
      INSERT INTO item SELECT 2 * i.id + g.id, i.id, g.id, g.name, 2.5 * g.id FROM invoice i, genre g"""
          .formatted(
              IntStream.rangeClosed(1, 1100)
                  .mapToObj(
                      "(%1$d, 'Secret %1$d', '%1$d Secret Street', 'Secretville', 'EE382200221020145685', 4711, TRUE, 81, 'A', 1)"
                          ::formatted)
                  .collect(Collectors.joining(", ")));

  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void theSampleAddsUpAndKeepsNothingPrivate(Server server) throws Exception {
    Bank bank = new Bank(folder);
    try (ScratchDatabase source = server.create();
        ScratchDatabase sample = server.create()) {
      source.run(SHOP.split(";\n"));

      assertThat(bank.scrambler(source.url()).suggest()).isEmpty();
      String draft = Files.readString(bank.rules);
      assertThat(bank.scramble(draft, source.url(), sample.url())).as(draft).isEmpty();

      assertThat(draft.lines().filter(line -> line.chars().filter(c -> c == '|').count() > 3))
          .noneMatch(line -> line.matches(".*\\| *\\|"));
      assertThat(draft + bank.log + Bank.everything(sample.url()))
          .doesNotContain(
              "Secret", "Quincy", "Quaker", "Quirin", "EE382200221020145685", "4711.00");
      assertThat(
              sample.rows(
                  "SELECT COUNT(*) FROM invoice i JOIN customer c ON c.id = customer_id WHERE sent_to = address"
                      + " AND total = (SELECT SUM(amount) FROM item WHERE invoice_id = i.id)"))
          .as(draft)
          .containsExactly("1000");
      assertThat(
              sample.rows(
                  "SELECT DISTINCT name, shelf FROM item JOIN genre g ON g.id = genre_id ORDER BY name"))
          .containsExactly("Jazz|Jazz", "Opera|Opera");
      assertThat(sample.rows("SELECT c.id FROM parcel JOIN customer c ON address = street"))
          .contains("7");
      assertThat(sample.rows("SELECT role_code FROM user_role")).containsExactly("ADMIN");
      assertThat(sample.rows("SELECT DISTINCT bloodtype FROM customer")).hasSize(3);
      assertThat(sample.rows("SELECT DISTINCT isdiabetic FROM customer")).hasSize(2);
      assertThat(sample.rows("SELECT id FROM customer WHERE weight IS NOT NULL OR outlook_id = 1"))
          .isEmpty();
    }
  }

  @Test
  void noChildrenRuleIsDraftedThatWouldPullInAllOfALargeSource() throws Exception {
    Bank bank = new Bank(folder);
    try (ScratchDatabase source = Server.POSTGRESQL.create();
        ScratchDatabase sample = Server.POSTGRESQL.create()) {
      source.run(
          """
          CREATE TABLE account (id INT PRIMARY KEY);
          CREATE TABLE transfer (id INT PRIMARY KEY, payer INT NOT NULL, payee INT NOT NULL);
          CREATE TABLE transfer_fee (transfer_id INT PRIMARY KEY);
          INSERT INTO account SELECT generate_series(1, 40000);
          INSERT INTO transfer SELECT n, n, 1 + n % 40000 FROM generate_series(1, 40000) n;
          INSERT INTO transfer_fee SELECT id FROM transfer;
          ALTER TABLE transfer ADD FOREIGN KEY (payer) REFERENCES account, ADD FOREIGN KEY (payee) REFERENCES account;
          ALTER TABLE transfer_fee ADD FOREIGN KEY (transfer_id) REFERENCES transfer""");
      bank.scrambler(source.url()).suggest();

      assertThat(bank.scramble(Files.readString(bank.rules), source.url(), sample.url())).isEmpty();
      assertThat(
              sample.rows(
                  "SELECT (SELECT COUNT(*) FROM account), (SELECT COUNT(*) FROM transfer_fee)"))
          .containsExactly("1001|1000");
    }
  }

  @Test
  void chinooksInvoicesMatchTheirCustomersAndLinesInAFileThatNeedsNoSchema() throws Exception {
    Bank bank = new Bank(folder);
    String file = "jdbc:h2:" + folder.resolve("sample");
    try (ScratchDatabase source = Server.POSTGRESQL.create()) {
      Clients.load(
          Server.POSTGRESQL, source, Shared.path("schemas/chinook-pg/Chinook_PostgreSql.sql"));
      source.run(
          """
          INSERT INTO genre VALUES (1, 'Rock');
          INSERT INTO media_type VALUES (1, 'Tape');
          INSERT INTO track (track_id, name, media_type_id, genre_id, milliseconds, unit_price) VALUES (1, 'Tune', 1, 1, 9, 0.99);
          INSERT INTO customer (customer_id, first_name, last_name, email, address, city)
            SELECT n, 'Ann', 'Lee', n || '@acme.test', n || ' Mill Lane', 'Town ' || n FROM generate_series(1, 59) n;
          INSERT INTO invoice (invoice_id, customer_id, invoice_date, billing_address, billing_city, total)
            SELECT n, customer_id, now(), address, city, 5.94 FROM generate_series(1, 412) n JOIN customer ON customer_id = 1 + n % 59;
          INSERT INTO invoice_line SELECT n, 1 + n % 412, 1, 0.99, 1 FROM generate_series(1, 6 * 412) n""");
      bank.scrambler(source.url()).suggest();
      String draft = Files.readString(bank.rules);
      bank.scramble(draft, source.url(), file);
      assertThat(bank.scramble(draft, source.url(), file, Bank.SECRET, true)).isEmpty();

      try (Connection sample = DriverManager.getConnection(file);
          Statement statement = sample.createStatement()) {
        for (String query :
            List.of(
                "SELECT COUNT(*) FROM invoice i JOIN customer c ON c.customer_id = i.customer_id AND billing_address = address AND billing_city = city"
                    + " WHERE total = (SELECT SUM(unit_price * quantity) FROM invoice_line l WHERE l.invoice_id = i.invoice_id)",
                "SELECT MIN(\"name\") FROM \"genre\"",
                "SELECT COUNT(*) FROM \"public\".\"customer\"")) {
          try (ResultSet row = statement.executeQuery(query)) {
            row.next();
            assertThat(source.rows(query)).containsExactly(row.getString(1));
          }
        }
        try (Connection production = source.connect()) {
          Schema schema = LiveSchema.read(production, List.of());
          Table genre = schema.table(new QualifiedName("public", "genre")).orElseThrow();
          assertThat(
                  new SampleDatabase(sample, schema)
                      .draw(genre, List.of(genre.column("name")), 1, 0))
              .containsExactly(Map.of("name", "Rock"));
        }
      }
    }
  }
}
