package dev.fixturegen.core.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.sample.copy.Overwrite;
import dev.fixturegen.core.schema.Clients;
import dev.fixturegen.core.schema.ReadingUser;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import dev.fixturegen.rows.testing.Shared;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScrambleTest {
  private static final String MASKED_ORIGINALS =
      "SELECT full_name FROM staff UNION SELECT CAST(born AS CHAR(10)) FROM staff UNION SELECT merchant_id FROM merchant"
          + " UNION SELECT name FROM merchant UNION SELECT phone FROM merchant UNION SELECT email FROM merchant"
          + " UNION SELECT message FROM merchant_payment UNION SELECT acceptor_code FROM merchant_payment";

  @TempDir private Path folder;
  private Bank bank;

  @BeforeEach
  void start() {
    bank = new Bank(folder);
  }

  @ParameterizedTest
  @EnumSource
  void createsTheTablesAndCopiesAClosedMaskedSample(Server server) throws Exception {
    try (ScratchDatabase source = Bank.production(server);
        ScratchDatabase target = server.create()) {
      assertThat(bank.scramble(Bank.RULES, source.url(), target.url())).isEmpty();

      assertSample(source, target);
      assertThat(
              bank.log.stream()
                  .map(line -> line.toLowerCase(Locale.ROOT).replaceFirst("(public|dbo)\\.", "")))
          .noneMatch(line -> line.contains("lacks"))
          .endsWith(
              "the sample holds 12 rows:",
              "  merchant_payment: 3 rows (3 selected in line 3)",
              "  audit: 1 row (the whole table)",
              "  card_type: 2 rows (2 needed by merchant_payment)",
              "  merchant: 3 rows (3 needed by merchant_payment, staff)",
              "  staff: 3 rows (3 needed by merchant, staff)");

      List<String> first = target.rows("SELECT merchant_id FROM merchant ORDER BY user_id");
      bank.scramble(Bank.RULES, source.url(), target.url(), Bank.SECRET, true);
      assertThat(target.rows("SELECT merchant_id FROM merchant ORDER BY user_id")).isEqualTo(first);
      bank.scramble(Bank.RULES, source.url(), target.url(), "another " + Bank.SECRET, true);
      assertThat(target.rows("SELECT merchant_id FROM merchant"))
          .hasSize(3)
          .doesNotContainAnyElementsOf(first);
      assertThat(bank.log).noneMatch(line -> line.contains("lacks"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void fillsTablesThatAMigrationMade(Server server) throws Exception {
    try (ScratchDatabase source = Bank.production(server);
        ScratchDatabase target = Bank.migrated(server)) {
      target.run(
          "CREATE TABLE flyway_schema_history (version INT)",
          "INSERT INTO flyway_schema_history VALUES (1)");
      assertThat(bank.scramble(Bank.RULES, source.url(), target.url())).isEmpty();
      assertThatThrownBy(() -> bank.scramble(Bank.RULES, source.url(), target.url()))
          .hasMessageContainingAll("holds rows", "-Dfixturegen.overwrite");
      assertThat(bank.scramble(Bank.RULES, source.url(), target.url(), Bank.SECRET, true))
          .isEmpty();

      assertSample(source, target);
      assertThat(target.rows("SELECT version FROM flyway_schema_history")).containsExactly("1");
    }
  }

  @ParameterizedTest
  @EnumSource
  void leavesNoOriginalInAnH2FileNorInTheLog(Server server) throws Exception {
    try (ScratchDatabase source = Bank.production(server)) {
      String url = "jdbc:h2:" + folder.resolve("out/sample");
      assertThat(bank.scramble(Bank.RULES, source.url(), url)).isEmpty();

      assertThat(folder.resolve("out").toFile().list()).containsExactly("sample.mv.db");
      assertThat(Bank.everything(url) + bank.log)
          .contains("MERCHANT_71")
          .doesNotContain(originals(source));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB"})
  void readsTheSourceAsItStoodAtTheStart(Server server) throws Exception {
    try (ScratchDatabase source = Bank.production(server);
        ScratchDatabase target = Server.H2.create()) {
      Files.writeString(bank.rules, Bank.RULES);
      Consumer<String> meddler =
          line -> {
            if (line.startsWith("Writing")) {
              assertThatNoException()
                  .isThrownBy(() -> source.run("UPDATE card_type SET label = 'Changed'"));
            }
          };
      new Scrambler(
              new ScrambleRequest(
                  bank.rules, new JdbcLogin(source.url(), null, null), List.of(), List.of()),
              meddler)
          .scramble(new JdbcLogin(target.url(), null, null), Bank.SECRET, Overwrite.NOTHING);

      assertThat(source.rows("SELECT DISTINCT label FROM card_type")).containsExactly("Changed");
      assertThat(Bank.everything(target.url())).contains("Debit").doesNotContain("Changed");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB"})
  void needsNoRightButToReadTheSource(Server server) throws Exception {
    try (ScratchDatabase source = Bank.production(server);
        ScratchDatabase target = server.create();
        ReadingUser reader = new ReadingUser(server, source)) {
      assertThat(bank.scramble(Bank.RULES, reader.url(), target.url())).isEmpty();

      assertSample(source, target);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void everyParentInTheSampleBringsAllItsChildrenOnce(Server server) throws Exception {
    try (ScratchDatabase source = Bank.production(server);
        ScratchDatabase target = server.create()) {
      source.run(
          "CREATE TABLE tip (payment_id INT NOT NULL, cents INT, FOREIGN KEY (payment_id) REFERENCES merchant_payment (id))",
          "INSERT INTO tip VALUES (1, 9), (3, 5), (3, 5), (3, 7)");
      String rules =
          "|sample|\n|table|where|\n|merchant_payment|id = 2|\n\n|children|\n|table|of|\n|merchant payment|merchant|\n|tip|payment_id|\n\n"
              + Bank.MASKS;

      assertThat(
              bank.scramble(
                  rules.replace("id = 2|", "id = 2|\n|tip|cents = 9|"), source.url(), target.url()))
          .singleElement()
          .asString()
          .containsIgnoringCase("tip has no primary key");
      assertThat(bank.scramble(rules, source.url(), target.url())).isEmpty();

      // Payment 4 is of a merchant that no row needs.
      assertThat(target.rows("SELECT id FROM merchant_payment ORDER BY id"))
          .containsExactly("2", "3");
      assertThat(target.rows("SELECT cents FROM tip ORDER BY cents"))
          .containsExactly("5", "5", "7");
    }
  }

  @Test
  void limitsByTheKeyAndLeavesOutParentsBehindANulledKey() throws Exception {
    try (ScratchDatabase source = Bank.production(Server.H2);
        ScratchDatabase target = Server.H2.create()) {
      String rules =
          "|sample|\n|table|where|limit|\n|staff|id > 1|2|\n|card types|limit 1||\n"
              + Bank.MASKS
              + "|staff|boss_id|null|\n|staff|merchant_id|null|\n";
      assertThat(bank.scramble(rules, source.url(), target.url())).isEmpty();

      assertThat(target.rows("SELECT id, boss_id FROM staff")).containsExactly("2|null", "3|null");
      assertThat(target.rows("SELECT id FROM card_type")).containsExactly("1");
      assertThat(target.rows("SELECT * FROM merchant")).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB"})
  void followsCompositeKeysAndKeysToUniqueColumnsAndRepeatsTheirTemplates(Server server)
      throws Exception {
    try (ScratchDatabase source = server.create();
        ScratchDatabase target = server.create()) {
      source.run(
          "CREATE TABLE account (bank CHAR(4), number BIGINT, code VARCHAR(12) NOT NULL UNIQUE, PRIMARY KEY (bank, number))",
          "CREATE TABLE entry (bank CHAR(4), number INT8, code VARCHAR(12), FOREIGN KEY (bank, number) REFERENCES account (bank, number),"
              + " FOREIGN KEY (code) REFERENCES account (code))",
          "INSERT INTO account VALUES ('EE', 123456, 'first'), ('EE', 654321, 'second'), ('LV', 123456, 'unneeded')",
          "INSERT INTO entry VALUES ('EE', 123456, 'first'), ('EE', 123456, 'second'), (NULL, NULL, NULL)");
      String rules =
          "|sample|\n|table|\n|entry|\n\n|mask|\n|table|column|with|\n|account|bank|pseudonym|\n|entry|number|pseudonym|\n|account|code|template A{number}|\n";
      assertThat(bank.scramble(rules, source.url(), target.url())).isEmpty();

      assertThat(target.rows("SELECT code FROM account WHERE code = CONCAT('A', number)"))
          .hasSize(2);
      assertThat(target.rows("SELECT DISTINCT code FROM entry")).hasSize(3);
      assertThat(Bank.everything(target.url())).doesNotContain("123456", "654321", "first", "EE");
    }
  }

  @Test
  void carriesPostgresqlsOddValuesAndHoldsOffItsTriggers() throws Exception {
    String table =
        "CREATE TYPE mood AS ENUM ('it''s fine', 'sad'); CREATE TABLE odd (id serial PRIMARY KEY, until timestamptz, n numeric,"
            + " m mood, tags text[], doc jsonb, raw bytea, cost money, twice int GENERATED ALWAYS AS (id * 2) STORED)";
    String rules =
        "|sample|\n|table|where|\n|odd|doc ? 'a'|\n\n|mask|\n|table|column|with|\n|odd|tags|keep|\n|odd|doc|keep|\n|odd|raw|keep|\n";
    try (ScratchDatabase source = Server.POSTGRESQL.create();
        ScratchDatabase created = Server.POSTGRESQL.create();
        ScratchDatabase migrated = Server.POSTGRESQL.create()) {
      source.run(
          table,
          "INSERT INTO odd VALUES (7, 'infinity', 'NaN', 'it''s fine', '{a,\"b c\"}', '{\"a\": 1}', '\\x00ff', 1.5)");
      migrated.run(
          table,
          "CREATE FUNCTION gloom() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.m = ''sad''; RETURN NEW; END'",
          "CREATE TRIGGER gloom BEFORE INSERT ON odd FOR EACH ROW EXECUTE FUNCTION gloom()");
      for (ScratchDatabase target : List.of(created, migrated)) {
        assertThat(bank.scramble(rules, source.url(), target.url())).isEmpty();
        assertThat(target.rows("SELECT * FROM odd")).isEqualTo(source.rows("SELECT * FROM odd"));
      }
      assertThat(created.rows("INSERT INTO odd DEFAULT VALUES RETURNING id")).containsExactly("8");
      assertThat(migrated.rows("INSERT INTO odd DEFAULT VALUES RETURNING id, m"))
          .containsExactly("8|sad");
    }
  }

  @Test
  void carriesMariaDbsOddValuesAndItsKeysInAnotherCase() throws Exception {
    try (ScratchDatabase source = Server.MARIADB.create();
        ScratchDatabase target = Server.MARIADB.create()) {
      source.run(
          "SET sql_mode = 'NO_AUTO_VALUE_ON_ZERO'",
          "CREATE TABLE shop (code VARCHAR(8) PRIMARY KEY)",
          "CREATE TABLE odd (id INT UNSIGNED AUTO_INCREMENT PRIMARY KEY, d DATE, t TIME(2), flag TINYINT(1), b BIT(3), s SET('a', 'b'), y YEAR, f FLOAT,"
              + " shop VARCHAR(8) REFERENCES shop (code))",
          "INSERT INTO shop VALUES ('Kiosk')",
          "INSERT INTO odd VALUES (0, '0000-00-00', '100:00:00.5', 2, b'101', 'a,b', 2001, 1.1, 'KIOSK'), (5, NULL, NULL, 0, NULL, '', NULL, 0, 'kiosk ')");
      assertThat(
              bank.scramble(
                  "|sample|\n|table|\n|odd|\n\n|mask|\n|table|column|with|\n|shop|code|pseudonym|\n",
                  source.url(),
                  target.url()))
          .isEmpty();

      String query =
          "SELECT id, CAST(d AS CHAR), t, flag + 0, b + 0, s, y + 0, f FROM odd JOIN shop ON code = shop ORDER BY id";
      assertThat(target.rows(query)).hasSize(2).isEqualTo(source.rows(query));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "POSTGRESQL, chinook-pg/Chinook_PostgreSql.sql",
    "POSTGRESQL, sakila-pg/postgres-sakila-schema.sql",
    "MARIADB, sakila-mysql/mysql-sakila-schema.sql"
  })
  void draftedRulesServeAPublicSchemaUnchanged(Server server, String script) throws Exception {
    try (ScratchDatabase source = server.create();
        ScratchDatabase target = server.create()) {
      Clients.load(server, source, Shared.path("schemas/" + script));
      assertThat(bank.scrambler(source.url()).suggest()).isEmpty();

      assertThat(bank.scramble(Files.readString(bank.rules), source.url(), target.url()))
          .allMatch(line -> line.contains("is kept, but"));
      assertThat(bank.log).noneMatch(line -> line.contains("lacks"));
      assertThat(target.rows("SELECT COUNT(*) FROM customer"))
          .isEqualTo(source.rows("SELECT COUNT(*) FROM customer"));
    }
  }

  private static void assertSample(ScratchDatabase source, ScratchDatabase target)
      throws SQLException {
    assertThat(
            target.rows(
                "SELECT id, name, phone, message, acceptor_code FROM merchant_payment p JOIN merchant m ON m.merchant_id = p.merchant_id ORDER BY id"))
        .containsExactly(
            "2|MERCHANT_71|null|MESSAGE|71 711",
            "3|MERCHANT_71|null|null|71 00",
            "4|MERCHANT_72|null|MESSAGE|null");
    assertThat(
            target.rows("SELECT user_id FROM merchant JOIN audit ON audit.merchant = merchant_id"))
        .containsExactly("71");
    assertThat(target.rows("SELECT merchant_id, email FROM merchant"))
        .hasSize(3)
        .allMatch(row -> row.matches("[A-Z]{2}-\\d{6}\\|[a-z]+\\.\\w+@example\\.com"));
    assertThat(target.rows("SELECT id FROM staff ORDER BY id")).containsExactly("1", "2", "3");
    assertThat(Bank.everything(target.url())).doesNotContain(originals(source));

    assertThatThrownBy(() -> target.run("DELETE FROM card_type")).isInstanceOf(SQLException.class);
    assertThatThrownBy(() -> target.run("UPDATE staff SET born = hired"))
        .isInstanceOf(SQLException.class);
    target.run(
        "INSERT INTO merchant_payment (merchant_id, card_type_id, paid_on, amount) SELECT MIN(merchant_id), 1, '2027-01-01', 1 FROM merchant");
    assertThat(target.rows("SELECT COUNT(*) FROM merchant_payment WHERE id > 4"))
        .containsExactly("1");
  }

  private static List<String> originals(ScratchDatabase source) throws SQLException {
    return source.rows(MASKED_ORIGINALS).stream().filter(value -> !value.equals("null")).toList();
  }
}
