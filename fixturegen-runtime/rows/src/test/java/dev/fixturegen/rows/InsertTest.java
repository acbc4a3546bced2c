package dev.fixturegen.rows;

import static dev.fixturegen.rows.Sandbox.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.TestRows;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Dialects;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class InsertTest extends OnEveryServer {

  @Test
  void omittedOptionalColumnsStayNullOrTakeTheirDefaults() throws SQLException {
    define(
        "CREATE TABLE note (id SERIAL, body VARCHAR(9) NOT NULL, tag VARCHAR(9), state VARCHAR(9) DEFAULT 'new' NOT NULL)");

    Row row = db.insert("note");

    assertThat(text(row, "id")).isEqualTo("1");
    assertThat(text(row, "body")).hasSizeBetween(1, 9);
    assertThat(text(row, "tag")).isEqualTo("null");
    assertThat(text(row, "state")).isEqualTo("new");
  }

  @Test
  void aPageGetsTheSameValuesOnEveryRunUntilTheSeedChanges() throws SQLException {
    define("CREATE TABLE seeded (code VARCHAR(20) PRIMARY KEY, due MOMENT NOT NULL)");
    Function<TestRows, Row> run =
        workspace -> {
          Row row = workspace.insert(db.table("seeded"), Map.of());
          workspace.cleanUp();
          return row;
        };

    Row first = run.apply(db.workspace("Aa", Sandbox.NO_SETTINGS));

    assertThat(run.apply(db.workspace("Aa", Sandbox.NO_SETTINGS))).isEqualTo(first);
    assertThat(run.apply(db.workspace("BB", Sandbox.NO_SETTINGS))).isNotEqualTo(first);
    assertThat(run.apply(db.workspace("Aa", Settings.of(Map.of("seed", "7"))))).isNotEqualTo(first);
  }

  @Test
  void checksOfEveryKindAreSatisfied() throws SQLException {
    needs("% operator", "HSQLDB", "DERBY");
    define(
        """
        CREATE TABLE strict_row (
          kind CHAR(1) NOT NULL CHECK (kind IN ('D', 'C')),
          rate DECIMAL(5,4) NOT NULL CHECK (rate > 0 AND rate < 0.01),
          low INT NOT NULL, high INT NOT NULL CHECK (high <= -100),
          net DECIMAL(9,2) NOT NULL CHECK (net > 500), tax DECIMAL(9,2) NOT NULL, gross DECIMAL(9,2) NOT NULL,
          starts MOMENT NOT NULL, ends MOMENT NOT NULL CHECK (ends < '1999-01-01'),
          iban VARCHAR(34) NOT NULL CHECK (LENGTH(iban) = 20 AND iban LIKE 'EE%'),
          mail VARCHAR(40) NOT NULL CHECK (mail LIKE '%_@_%' AND mail LIKE '%.%' AND mail = LOWER(mail)),
          phone VARCHAR(9), fax VARCHAR(9),
          lot INT NOT NULL CHECK (lot % 25 = 0 AND lot > 100),
          level INT DEFAULT 0 NOT NULL CHECK (level BETWEEN 3 AND 4),
          CHECK (low < high), CHECK (gross = net + tax), CHECK (starts < ends),
          CHECK (phone IS NOT NULL OR fax IS NOT NULL),
          CHECK (kind = 'D' AND tax = 0 OR kind = 'C' AND tax > 1000))""");

    db.assertPromise();
    Row row = db.insert("strict_row", "kind", "C", "gross", "2000");
    assertThat(new BigDecimal(text(row, "tax")))
        .isStrictlyBetween(new BigDecimal(1000), new BigDecimal(1500));
  }

  @Test
  void theLastUnusedValueOfAKeyIsFound() throws SQLException {
    define("CREATE TABLE seat (place INT PRIMARY KEY CHECK (place BETWEEN 1 AND 40))");
    for (int place = 2; place <= 40; place++) {
      db.run("INSERT INTO seat VALUES (" + (place == 17 ? 1 : place) + ")");
    }

    assertThat(text(db.insert("seat"), "place")).isEqualTo("17");
    assertThatThrownBy(() -> db.insert("seat"))
        .hasMessageContaining("no unused value was found for")
        .hasMessageFindingMatch("(?i)Give place");
  }

  @Test
  void rowsThatAnEarlierRunKeptDoNotCollide() throws SQLException {
    define("CREATE TABLE kept (id INT PRIMARY KEY, code VARCHAR(30) NOT NULL UNIQUE)");

    for (int run = 0; run < 25; run++) {
      db.workspace("same page", Sandbox.NO_SETTINGS).insert(db.table("kept"), Map.of());
    }

    assertThat(db.count("kept")).isEqualTo(25);
  }

  @Test
  void aUniqueDefaultOrNullGivesWayWhereItMust() throws SQLException {
    define(
        "CREATE TABLE badge (id SERIAL, code VARCHAR(9) DEFAULT 'x' NOT NULL UNIQUE, nick VARCHAR(9) UNIQUE, made MOMENT DEFAULT CURRENT_TIMESTAMP NOT NULL UNIQUE)");

    db.assertPromise();
    assertThat(text(db.insert("badge"), "code")).isEqualTo("x");
  }

  @Test
  void theApplicationsNextInsertDoesNotCollideWithAGivenIdentity() throws SQLException {
    needs("identity that follows a given number", "DERBY");
    define("CREATE TABLE ticket (id SERIAL, n INT)");

    db.insert("ticket", "id", "1");
    db.insert("ticket", "id", "20");
    db.insert("ticket", "id", "5");
    db.run("INSERT INTO ticket (n) VALUES (9)");

    assertThat(db.rows("SELECT id FROM ticket WHERE n = 9")).containsExactly("21");
  }

  @Test
  void norWithAGivenNumberOfASequence() throws SQLException {
    needs("sequence in a default", "MYSQL", "HSQLDB", "DERBY");

    String next =
        dialect().equals(Dialects.POSTGRESQL) ? "nextval('numbers')" : "NEXT VALUE FOR numbers";
    define(
        "CREATE SEQUENCE numbers START WITH 1;\nCREATE TABLE numbered (id INT DEFAULT ("
            + next
            + ") PRIMARY KEY, n INT)");

    assertThat(text(db.insert("numbered"), "id")).isEqualTo("1");
    db.insert("numbered", "id", "2");
    db.run("INSERT INTO numbered (n) VALUES (9)");

    assertThat(db.rows("SELECT id FROM numbered WHERE n = 9")).containsExactly("3");
  }

  @Test
  void oddNamesAreQuotedAndNeverConfused() throws SQLException {
    define(
        "CREATE TABLE \"Order Käsky\" (\"select\" SERIAL, \"a b\" INT NOT NULL, \"ab\" INT NOT NULL CHECK (\"ab\" = 7), \"x';--?\" VARCHAR(30) NOT NULL)");
    Table table = db.tables().get(0);

    Row row =
        db.page.insert(table, Map.of("a b", BigDecimal.ONE, "x';--?", "'); DROP TABLE x; --"));

    assertThat(row.values().values())
        .map(Object::toString)
        .containsExactly("1", "1", "7", "'); DROP TABLE x; --");
    db.assertPromise();
  }

  @Test
  void aRefusalNamesTableColumnValueAndConstraintAndLeavesNoParent() throws SQLException {
    define(
        """
        CREATE TABLE shop (id SERIAL);
        CREATE TABLE sale (
          code VARCHAR(5) NOT NULL, amount INT NOT NULL, shop_id INT NOT NULL REFERENCES shop (id),
          CONSTRAINT positive CHECK (amount > 0), CONSTRAINT one_code UNIQUE (code))""");

    assertRefused("sale: amount = -1 breaks the check positive (amount > 0).", "amount", "-1");
    assertRefused(
        "sale: code = null does not fit varchar(5): the column is NOT NULL.", "code", "null");
    assertRefused(
        "sale: code = 'too long' does not fit varchar(5): it has 8 characters.",
        "code",
        "too long");
    assertThat(db.contents()).isEmpty();
    db.insert("sale", "code", "A");
    assertRefused(
        "sale: another row already has code = 'A', which breaks the unique key one_code.",
        "code",
        "A");
    assertThat(db.count("shop")).isOne();
  }

  @Test
  void aCheckThatDefeatsUsNamesTheColumnToGive() throws SQLException {
    needs("ASCII function", "DERBY");
    define(
        "CREATE TABLE riddle (word VARCHAR(9) NOT NULL, CONSTRAINT sevens CHECK (COALESCE(ASCII(word), 0) = 126 AND LENGTH(word) = 2))");

    assertThatThrownBy(() -> db.insert("riddle"))
        .hasMessageFindingMatch(
            "(?i)no value was found for word that satisfies the check sevens .* Give word in the table");
    assertThat(text(db.insert("riddle", "word", "~!"), "word")).isEqualTo("~!");
  }

  @Test
  void aFailureInsideTheCallersTransactionSpoilsNothingElse() throws SQLException {
    define("CREATE TABLE held (id INT PRIMARY KEY)");
    db.connection.setAutoCommit(false);

    db.insert("held", "id", "1");
    assertThatThrownBy(() -> db.insert("held", "id", "1")).isInstanceOf(FixtureException.class);
    db.insert("held", "id", "2");

    assertThat(db.count("held")).isEqualTo(2);
    db.connection.rollback();
    assertThat(db.count("held")).isZero();
  }

  private void assertRefused(String message, String... cells) {
    assertThatThrownBy(() -> db.insert("sale", cells))
        .isInstanceOf(FixtureException.class)
        .message()
        .isEqualToIgnoringCase("Cannot insert into " + message);
  }
}
