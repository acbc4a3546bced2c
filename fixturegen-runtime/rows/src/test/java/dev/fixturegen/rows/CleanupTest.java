package dev.fixturegen.rows;

import static dev.fixturegen.rows.Sandbox.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.scope.TestRows;
import dev.fixturegen.rows.internal.store.Row;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CleanupTest extends OnEveryServer {

  @Test
  void rowsThatDependOnThePagesGoAndOthersStay() throws SQLException {
    define(
        """
        CREATE TABLE payment (id INT PRIMARY KEY);
        CREATE TABLE claim (id INT PRIMARY KEY, payment_id INT REFERENCES payment (id), parent_id INT REFERENCES claim (id));
        CREATE TABLE claim_log (claim_id INT NOT NULL REFERENCES claim (id), line VARCHAR(9))""");
    db.run(
        "INSERT INTO payment VALUES (1)",
        "INSERT INTO claim VALUES (1, 1, NULL)",
        "INSERT INTO claim_log VALUES (1, 'x')");
    List<String> before = db.contents();

    db.insert("payment", "id", "2");
    db.run(
        "INSERT INTO claim VALUES (2, 2, NULL), (3, NULL, 2), (4, 1, 3)",
        "UPDATE claim SET parent_id = 4 WHERE id = 2",
        "INSERT INTO claim_log VALUES (4, 'x'), (4, 'x'), (2, NULL)");
    db.page.cleanUp();

    assertThat(db.contents()).isEqualTo(before);
  }

  @Test
  void aTwinInATableWithNoKeyIsLeftAlone() throws SQLException {
    needs("update of one twin", "HSQLDB", "DERBY");
    define("CREATE TABLE tally (mark VARCHAR(9), weight REAL, seen MOMENT)");
    db.run("INSERT INTO tally (mark, weight) VALUES ('a', 1.1), ('b', 1.1)");
    List<String> before = db.contents();

    db.insert("tally", "mark", "a", "weight", "1.1");
    db.insert("tally", "mark", "a", "weight", "1.1");
    db.insert("tally", "seen", "2020-02-03 04:05:06.007");
    db.update(db.row("tally", "mark = 'b'"), db.values("tally", "mark", "a"));
    db.delete(db.row("tally", "mark = 'a'"));
    assertThat(db.count("tally")).isEqualTo(4);
    db.page.cleanUp();

    assertThat(db.contents()).isEqualTo(before);
  }

  @Test
  void anOldRowThatTheApplicationPointedAtThePagesIsPointedBack() throws SQLException {
    needs("such mix of delete rules", "DERBY");
    define(
        """
        CREATE TABLE tariff (id INT PRIMARY KEY);
        CREATE TABLE client (id INT PRIMARY KEY, tariff_id INT NOT NULL, offer_id INT,
          CONSTRAINT on_tariff FOREIGN KEY (tariff_id) REFERENCES tariff (id) ON DELETE CASCADE,
          FOREIGN KEY (offer_id) REFERENCES tariff (id))""");
    db.run("INSERT INTO tariff VALUES (1)", "INSERT INTO client VALUES (1, 1, NULL)");
    List<String> before = db.contents();
    Stream.of("2", "3", "4").forEach(id -> db.insert("tariff", "id", id));
    db.run("UPDATE client SET tariff_id = 2, offer_id = 3");

    db.page.cleanUp();

    assertThat(db.contents()).isEqualTo(before);
  }

  @Test
  void updatesAndDeletesAreUndoneWithTheirCascades() throws SQLException {
    needs("ON UPDATE CASCADE", "DERBY");
    define(
        """
        CREATE TABLE bank (code VARCHAR(5) PRIMARY KEY, name VARCHAR(9));
        CREATE TABLE branch (id SERIAL, bank VARCHAR(5) NOT NULL REFERENCES bank (code) ON DELETE CASCADE ON UPDATE CASCADE);
        CREATE TABLE desk (branch_id INT NOT NULL REFERENCES branch (id) ON DELETE CASCADE, floor_no INT);
        CREATE TABLE advert (id INT PRIMARY KEY, bank VARCHAR(5) REFERENCES bank (code) ON DELETE SET NULL ON UPDATE SET NULL)""");
    db.run(
        "INSERT INTO bank VALUES ('A', 'one'), ('B', 'two')",
        "INSERT INTO branch (bank) VALUES ('A'), ('B')",
        "INSERT INTO desk VALUES (1, 1), (1, 1), (2, 1)",
        "INSERT INTO advert VALUES (1, 'A'), (2, 'B')");
    List<String> before = db.contents();

    db.insert("desk", "branch_id", "1");
    db.delete(db.row("bank", "code = 'A'"));
    db.insert("bank", "code", "A");
    db.update(db.row("bank", "code = 'B'"), db.values("bank", "code", "C", "name", "null"));
    db.update(db.row("advert", "id = 1"), db.values("advert", "bank", "A"));
    assertThat(db.rows("SELECT bank FROM branch")).containsExactly("C");
    db.page.cleanUp();

    assertThat(db.contents()).isEqualTo(before);
  }

  @Test
  void aRefusedChangeNamesItsConstraint() throws SQLException {
    define(
        """
        CREATE TABLE brand (id INT PRIMARY KEY);
        CREATE TABLE model (id INT PRIMARY KEY, brand_id INT NOT NULL, CONSTRAINT of_brand FOREIGN KEY (brand_id) REFERENCES brand (id))""");
    Row model = db.insert("model", "brand_id", "1");

    assertThatThrownBy(() -> db.update(model, db.values("model", "brand_id", "2")))
        .message()
        .isEqualToIgnoringCase(
            "Cannot update model: brand has no row for brand_id = 2, which breaks the foreign key of_brand.");
    assertThatThrownBy(() -> db.delete(db.row("brand", "id = 1")))
        .hasMessageFindingMatch("(?i)Cannot delete from brand where id = 1: .*of_brand");
  }

  @Test
  void aWatchedTablesNewRowGoesWithItsDependantsButASuitesRowStays() throws SQLException {
    define(
        "CREATE TABLE batch (id INT PRIMARY KEY);\nCREATE TABLE part (id INT PRIMARY KEY, batch_id INT NOT NULL REFERENCES batch (id))");
    Row suites = db.insert("batch", "id", "1");
    TestRows inner = new TestRows(db.database, Sandbox.NO_SETTINGS, "inner", db.page);
    inner.watch(db.table("batch"));
    db.run("INSERT INTO batch VALUES (2)", "INSERT INTO part VALUES (1, 2)");

    inner.insert(db.table("batch"), Map.of());

    inner.cleanUp();

    assertThat(db.rows("SELECT id FROM batch")).containsExactly(text(suites, "id"));
    assertThat(db.count("part")).isZero();
  }

  @Test
  void moreRowsThanOneStatementTakesAreRemoved() throws SQLException {
    define("CREATE TABLE bulk_row (a INT NOT NULL, b INT NOT NULL, PRIMARY KEY (a, b))");
    IntStream.range(0, 120).forEach(i -> db.insert("bulk_row"));

    db.page.cleanUp();

    assertThat(db.contents()).isEmpty();
  }
}
