package dev.fixturegen.core.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.sample.copy.Overwrite;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.sample.SampleDatabase;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScrambleGuardsTest {
  @TempDir private Path folder;
  private Bank bank;
  private ScratchDatabase source;
  private String target;

  @BeforeEach
  void start() throws SQLException {
    bank = new Bank(folder);
    source = Bank.production(Server.H2);
    target = "jdbc:h2:" + folder.resolve("sample");
  }

  @AfterEach
  void stop() throws SQLException {
    source.close();
  }

  @Test
  void namesEachColumnWithNoRuleAndWritesNothing() throws Exception {
    assertThat(bank.scramble("|sample|\n|table|\n|merchant|\n", source.url(), target))
        .map(line -> line.replaceFirst(" \\(.*has no rule.*", ""))
        .containsExactly(
            "1: MERCHANT.MERCHANT_ID",
            "1: MERCHANT.NAME",
            "1: MERCHANT.PHONE",
            "1: MERCHANT.EMAIL",
            "1: STAFF.FULL_NAME");
    assertThat(folder.resolve("sample.mv.db")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      |merchnt|name|keep|                               # The source has no table 'merchnt'. Did you mean MERCHANT?
      |merchant|usr_id|keep|                            # Did you mean USER_ID?
      |merchant|user_id|psuedonym|                      # 'psuedonym' is not a mask. Did you mean pseudonym?
      |merchant|user_id||                               # MERCHANT.USER_ID needs a mask
      |merchant|user_id|                                # This row has 2 cells and the header has 3
      |merchant|name|keep|                              # MERCHANT.NAME already has a rule in line 13
      |merchant|user_id|null|                           # MERCHANT.USER_ID cannot be NULL
      |merchant|user_id|constant abc|                   # 'abc' is not a number
      |merchant|user_id|email|                          # is integer, and this mask makes text
      |merchant|user_id|shift|                          # shift moves dates
      |card_type|id|constant 1|                         # CARD_TYPE.ID is unique
      |merchant_payment|merchant_id|keep|               # is joined to MERCHANT.MERCHANT_ID, whose rule in line 12 differs
      |merchant|user_id|same as staff.id|               # STAFF.ID has no rule to follow
      |merchant|user_id|template {user_id}|             # would copy the whole original value
      |merchant|user_id|template {name:left 1}|         # needs its own result
      |merchant|user_id|template {card_type.id}|        # MERCHANT has no foreign key to 'card_type'
      |merchant|user_id|template {name|                 # a brace with no partner
      |merchant|user_id|template {name:middle 2}|       # Cannot read {name:middle 2}
      """)
  void explainsARuleThatCannotWork(String row, String message) throws Exception {
    assertThat(bank.scramble(Bank.RULES + row + "\n", source.url(), target))
        .anySatisfy(line -> assertThat(line).contains(message));
    assertThat(folder.resolve("sample.mv.db")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      |sample|/|table|where|/|staff|ide = 1|           # 3: The source cannot run this condition: Column "IDE" not found
      |sample|/|table|where|/|staff|id = 1; SELECT 1|  # 3: ';' cannot stand here
      |sample|/|table|where|/|staff|id = 1) OR (1 = 1| # 3: ')' cannot stand here
      |sample|/|table|limit|/|staff|1,000|             # 3: '1,000' is not a limit
      |sample|/|table|wher|/|staff|id = 1|             # 2: 'wher' is no header here
      |sample|/|table|/|staff|/|Staff|                 # 4: STAFF is listed twice
      |sampel|/|table|/|staff|                         # 1: A table here starts with sample, children, mask or comment
      |format|2|                                       # 1: The file has format 2
      Only prose                                       # 1: The file selects no rows
      """)
  void explainsASelectionThatCannotWork(String rows, String message) throws Exception {
    assertThat(bank.scramble(rows.replace('/', '\n') + "\n" + Bank.MASKS, source.url(), target))
        .singleElement()
        .asString()
        .startsWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsRulesAsWindowsSavesThem(String charset) throws Exception {
    Files.writeString(
        bank.rules,
        "\uFEFF" + Bank.RULES.replace("\n", " \r\n").replace("|mask|", "|Mask|") + "| | | |",
        Charset.forName(charset));

    assertThat(
            bank.scrambler(source.url())
                .scramble(new JdbcLogin(target, null, null), Bank.SECRET, Overwrite.NOTHING))
        .isEmpty();
    assertThat(bank.log).contains("The sample holds 12 rows:");
  }

  @Test
  void needsASecretAndWarnsOfAShortOne() throws Exception {
    assertThatThrownBy(() -> bank.scramble(Bank.RULES, source.url(), target, "", false))
        .hasMessageContaining("Set FIXTUREGEN_SECRET");
    assertThat(bank.scramble(Bank.RULES, source.url(), target, "1234", false))
        .singleElement()
        .asString()
        .contains("fewer than 16 characters");
  }

  @ParameterizedTest
  @EnumSource
  void neverOverwritesTheSourceUnderAnotherUrl(Server server) throws Exception {
    try (ScratchDatabase database = Bank.production(server)) {
      String alias =
          database.url()
              + (database.url().contains("?") ? "&connectTimeout=9000" : ";LOCK_TIMEOUT=9000");
      String before = Bank.everything(database.url());

      assertThatThrownBy(() -> bank.scramble(Bank.RULES, database.url(), alias, Bank.SECRET, true))
          .hasMessageStartingWith("The target is the source");
      assertThat(Bank.everything(database.url())).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @EnumSource
  void overwritesADatabaseThatIsNoSampleOnlyByItsName(Server server) throws Exception {
    try (ScratchDatabase database = Bank.production(server);
        ScratchDatabase other = Bank.production(server);
        Connection connection = other.connect()) {
      String name = connection.getCatalog();
      String before = Bank.everything(other.url());
      Scrambler scrambler = bank.scrambler(database.url());
      JdbcLogin login = new JdbcLogin(other.url(), null, null);

      assertThatThrownBy(
              () -> bank.scramble(Bank.RULES, database.url(), other.url(), Bank.SECRET, true))
          .hasMessageContaining("is no sample")
          .hasMessageEndingWith("-Dfixturegen.overwriteDatabase=" + name);
      assertThatThrownBy(() -> scrambler.scramble(login, Bank.SECRET, new Overwrite(true, "bank")))
          .hasMessageContaining("but the target is '" + name);
      assertThat(Bank.everything(other.url())).isEqualTo(before);

      assertThat(scrambler.scramble(login, Bank.SECRET, new Overwrite(false, name))).isEmpty();
      assertThat(Bank.everything(other.url()))
          .contains("MERCHANT_71")
          .doesNotContain("Corner Bakery");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB", "MYSQL"})
  void namesEachConditionThatAServerCannotRun(Server server) throws Exception {
    try (ScratchDatabase database = Bank.production(server)) {
      assertThat(
              bank.scramble(
                  "|sample|\n|table|where|\n|staff|ide = 1|\n|audit|1 = 1|\n|merchant|nmae = 'x'|\n\n"
                      + Bank.MASKS,
                  database.url(),
                  target))
          .map(line -> line.replaceFirst("condition: .*", ""))
          .containsExactly("3: The source cannot run this ", "5: The source cannot run this ");
    }
  }

  @Test
  void neverOverwritesAnH2FileThatIsTheSourceNorSwapsTheTwo() throws Exception {
    bank.scramble(Bank.RULES, source.url(), target);
    byte[] before = Files.readAllBytes(folder.resolve("sample.mv.db"));

    assertThatThrownBy(
            () ->
                bank.scramble(
                    Bank.RULES, target, target.replace("sample", "./sample"), Bank.SECRET, true))
        .hasMessageStartingWith("The target is the source");
    assertThatThrownBy(() -> bank.scramble(Bank.RULES, target, source.url(), Bank.SECRET, true))
        .hasMessageContaining("seem swapped");
    assertThat(folder.resolve("sample.mv.db")).hasBinaryContent(before);
  }

  @Test
  void aConditionCannotWriteToPostgresql() throws Exception {
    try (ScratchDatabase database = Bank.production(Server.POSTGRESQL)) {
      String rules =
          Bank.RULES.replace("paid_on >= '2026-01-01'", "nextval('merchant_payment_id_seq') > 0");

      assertThatThrownBy(() -> bank.scramble(rules, database.url(), target))
          .hasMessageContaining("The transaction is read-only");
      assertThat(database.rows("SELECT last_value FROM merchant_payment_id_seq"))
          .containsExactly("4");
    }
  }

  @Test
  void aFailureShowsNoValueAndLeavesASampleThatNothingTakes() throws Exception {
    String failing =
        Bank.RULES.replace(
            "|audit           |                       |", "|audit|CAST(merchant AS INT) > 0|");

    assertThatThrownBy(() -> bank.scramble(failing, source.url(), target))
        .hasMessageStartingWith(
            "Cannot copy PUBLIC.AUDIT from the source. A value does not fit its type")
        .hasMessageNotContaining("AB-100200")
        .hasNoCause();
    try (Connection connection = DriverManager.getConnection(target)) {
      assertThatThrownBy(
              () ->
                  new SampleDatabase(
                      connection, new Schema(Dialects.H2, List.of(), List.of(), List.of())))
          .hasMessageStartingWith("The sample is incomplete");
    }
    assertThatThrownBy(() -> bank.scramble(Bank.RULES, source.url(), target))
        .hasMessageStartingWith("The target is an incomplete sample");
    assertThat(bank.scramble(Bank.RULES, source.url(), target, Bank.SECRET, true)).isEmpty();
  }

  @Test
  void aRunThatLosesItsConnectionLeavesPostgresqlsConstraintsOn() throws Exception {
    try (ScratchDatabase database = Bank.production(Server.POSTGRESQL);
        ScratchDatabase sample = Bank.migrated(Server.POSTGRESQL)) {
      Files.writeString(bank.rules, Bank.RULES);
      Consumer<String> cutter =
          line -> {
            if (line.startsWith("Checking")) {
              assertThatNoException()
                  .isThrownBy(
                      () ->
                          sample.run(
                              "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"));
            }
          };
      Scrambler scrambler =
          new Scrambler(
              new ScrambleRequest(
                  bank.rules, new JdbcLogin(database.url(), null, null), List.of(), List.of()),
              cutter);

      assertThatThrownBy(
              () ->
                  scrambler.scramble(
                      new JdbcLogin(sample.url(), null, null), Bank.SECRET, Overwrite.NOTHING))
          .hasMessageContaining("The connection was lost");
      assertThat(sample.rows("SELECT state FROM fixturegen_sample")).containsExactly("incomplete");
      assertThat(sample.rows("SELECT conname FROM pg_constraint WHERE contype = 'f'")).hasSize(5);
    }
  }

  @Test
  void namesTheKeyThatAnOrphanInTheSourceBreaks() throws Exception {
    source.run("SET REFERENTIAL_INTEGRITY FALSE", "DELETE FROM card_type WHERE id = 2");

    assertThatThrownBy(() -> bank.scramble(Bank.RULES, source.url(), target))
        .hasMessageContaining("PAYMENT_CARD is broken by 1 of the rows");
  }

  @Test
  void warnsOfAnOriginalInsideAKeptColumn() throws Exception {
    source.run("UPDATE audit SET action = 'CORNER BAKERY rang from 372-5550-1234 today'");

    assertThat(bank.scramble(Bank.RULES, source.url(), target))
        .containsExactly(
            "19: AUDIT.ACTION is kept, but holds original values of MERCHANT.NAME, MERCHANT.PHONE. Mask it too, and run again with -Dfixturegen.overwrite.");

    assertThat(
            bank.scramble(
                Bank.RULES.replaceFirst("(action *\\|)keep", "$1null"),
                source.url(),
                target,
                Bank.SECRET,
                true))
        .isEmpty();
    assertThat(Files.readString(folder.resolve("sample.mv.db"), StandardCharsets.ISO_8859_1))
        .doesNotContain("BAKERY");
  }

  @Test
  void draftsMissingRulesAndKeepsWhatWasWritten() throws Exception {
    source.run("ALTER TABLE staff ADD (salary DECIMAL(8, 2), photo VARBINARY, status VARCHAR(9))");
    String written =
        "|sample|\r\n|table|\r\n|staff|\r\n\r\n|mask|\r\n|table|column|with|\r\n|merchant|name|keep|";
    Files.writeString(bank.rules, written);
    bank.scrambler(source.url()).suggest();
    bank.scrambler(source.url()).suggest();

    assertThat(Files.readString(bank.rules))
        .isEqualTo(
            written
                + """


        These masks are guessed from names, types and counts. Check each one.

        |mask|
        |table   |column     |with          |# why                                |
        |STAFF   |FULL_NAME  |name          |a person's name                      |
        |STAFF   |BORN       |shift 180 days|a date in a person's life            |
        |STAFF   |HIRED      |shift 180 days|a date in a person's life            |
        |STAFF   |SALARY     |pseudonym     |a personal number                    |
        |STAFF   |PHOTO      |null          |can hold anything                    |
        |STAFF   |STATUS     |keep          |a category, with few different values|
        |MERCHANT|MERCHANT_ID|pseudonym     |text of an unknown kind, so masked   |
        |MERCHANT|PHONE      |phone         |its name says phone                  |
        |MERCHANT|EMAIL      |email         |its name says email                  |
        """
                    .replace("\n", "\r\n"));
  }
}
