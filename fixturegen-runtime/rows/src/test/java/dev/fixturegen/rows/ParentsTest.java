package dev.fixturegen.rows;

import static dev.fixturegen.rows.Sandbox.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Dialects;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParentsTest extends OnEveryServer {

  @Test
  void anOmittedParentIsMadeOnceAndAGivenKeyGetsItsOwn() throws SQLException {
    define(
        """
        CREATE TABLE land (id SERIAL);
        CREATE TABLE city (code VARCHAR(9) PRIMARY KEY, land_id INT NOT NULL REFERENCES land (id));
        CREATE TABLE street (id SERIAL, city VARCHAR(9) NOT NULL REFERENCES city (code), twin VARCHAR(9) REFERENCES city (code))""");

    Row first = db.insert("street");
    db.insert("street", "city", "TLL");
    db.insert("street", "city", "TLL");
    Row last = db.insert("street");

    assertThat(text(last, "twin")).isEqualTo("null");
    assertThat(text(last, "city")).isEqualTo(text(first, "city"));
    assertThat(db.rows("SELECT code FROM city"))
        .containsExactlyInAnyOrder("TLL", text(first, "city"));
    assertThat(db.count("land")).isOne();
  }

  @Test
  void aSharedParentNeverBreaksAUniqueKey() throws SQLException {
    define(
        """
        CREATE TABLE person (id SERIAL);
        CREATE TABLE club (id SERIAL);
        CREATE TABLE passport (person_id INT PRIMARY KEY REFERENCES person (id));
        CREATE TABLE membership (person_id INT NOT NULL REFERENCES person (id), club_id INT NOT NULL REFERENCES club (id), PRIMARY KEY (person_id, club_id));
        CREATE TABLE answer (person_id INT NOT NULL REFERENCES person (id), vote CHAR(1) NOT NULL CHECK (vote IN ('Y', 'N')), UNIQUE (person_id, vote));
        CREATE TABLE label (club_id INT NOT NULL REFERENCES club (id), lang CHAR(2) DEFAULT 'en' NOT NULL, UNIQUE (club_id, lang))""");

    db.assertPromise();
    db.insert("label");
    assertThat(text(db.insert("label"), "lang")).isEqualTo("en");
  }

  @Test
  void compositeAndOverlappingKeysAgreeOnTheColumnsThatTheyShare() throws SQLException {
    needs("key to columns in another order", "DERBY");
    define(
        """
        CREATE TABLE tenant (id SERIAL);
        CREATE TABLE buyer (tenant_id INT NOT NULL REFERENCES tenant (id), num INT NOT NULL, PRIMARY KEY (tenant_id, num));
        CREATE TABLE item (id SERIAL, tenant_id INT NOT NULL REFERENCES tenant (id), sku VARCHAR(60), UNIQUE (tenant_id, sku));
        CREATE TABLE purchase (
          tenant_id INT NOT NULL REFERENCES tenant (id), buyer_num INT NOT NULL, sku VARCHAR(4) NOT NULL,
          FOREIGN KEY (tenant_id, buyer_num) REFERENCES buyer (tenant_id, num),
          FOREIGN KEY (tenant_id, sku) REFERENCES item (tenant_id, sku))"""
            .replace(
                "VARCHAR(4)", dialect().equals(Dialects.SQLSERVER) ? "VARCHAR(60)" : "VARCHAR(4)"));

    db.assertPromise();
    db.insert("purchase", "tenant_id", "77");
    db.insert("purchase", "tenant_id", "77");
    assertThat(db.rows("SELECT id FROM tenant")).containsExactly("77");
    assertThat(db.count("item")).isOne();
  }

  @Test
  void checksOnKeysGetTheParentsThatTheyNeed() throws SQLException {
    define(
        """
        CREATE TABLE account (id SERIAL);
        CREATE TABLE transfer (payer INT NOT NULL REFERENCES account (id), payee INT NOT NULL REFERENCES account (id), CHECK (payer <> payee));
        CREATE TABLE owner_of (a INT REFERENCES account (id), b INT REFERENCES account (id), CHECK (a IS NULL AND b IS NOT NULL OR a IS NOT NULL AND b IS NULL));
        CREATE TABLE internal_account (id INT NOT NULL REFERENCES account (id), CHECK (id BETWEEN 900 AND 999));
        CREATE TABLE fallback (id INT DEFAULT 42 NOT NULL REFERENCES account (id))""");

    db.assertPromise();
    db.insert("transfer");
    db.insert("transfer");
    assertThat(db.count("account")).isEqualTo(2);
    assertThat(text(db.insert("fallback"), "id")).isEqualTo("42");
  }

  @Test
  void aFullListOfCodesLendsOneOfItsRows() throws SQLException {
    define(
        """
        CREATE TABLE side (code CHAR(1) PRIMARY KEY CHECK (code IN ('D', 'C')));
        CREATE TABLE entry (id SERIAL, side CHAR(1) NOT NULL REFERENCES side (code))""");
    db.run("INSERT INTO side VALUES ('D'), ('C')");

    assertThat(text(db.insert("entry"), "side")).isIn("D", "C");
    db.page.cleanUp();
    assertThat(db.count("side")).isEqualTo(2);
  }

  @Test
  void mandatoryCyclesCloseOnValidData() throws SQLException {
    needs("standard way to hold a key off", "HSQLDB", "DERBY");
    define(
        """
        CREATE TABLE boss (id SERIAL, boss_id INT NOT NULL REFERENCES boss (id));
        CREATE TABLE buddy (id INT PRIMARY KEY, other INT NOT NULL REFERENCES buddy (id), CHECK (id <> other));
        CREATE TABLE rock (id SERIAL, beats VARCHAR(9) NOT NULL UNIQUE, boss_id INT NOT NULL REFERENCES boss (id));
        CREATE TABLE paper (id SERIAL, beats INT NOT NULL REFERENCES rock (id));
        CREATE TABLE scissors (id VARCHAR(9) PRIMARY KEY, beats INT NOT NULL REFERENCES paper (id));
        ALTER TABLE rock ADD FOREIGN KEY (beats) REFERENCES scissors (id)""");

    db.assertPromise();
    db.insert("paper", "beats", "500");
    assertThat(db.brokenKeys()).isEmpty();
    assertThatThrownBy(() -> db.run("INSERT INTO paper (beats) VALUES (-1)"))
        .isInstanceOf(SQLException.class);
  }

  @Test
  void aCycleDoesNotCommitTheCallersTransaction() throws SQLException {
    needs("standard way to hold a key off", "HSQLDB", "DERBY");
    define(
        """
        CREATE TABLE hen (id SERIAL, egg_id INT NOT NULL);
        CREATE TABLE egg (id SERIAL, hen_id INT NOT NULL REFERENCES hen (id));
        ALTER TABLE hen ADD FOREIGN KEY (egg_id) REFERENCES egg (id)""");
    db.connection.setAutoCommit(false);

    db.insert("hen");
    db.insert("egg", "id", "90");
    db.connection.rollback();

    assertThat(db.contents()).isEmpty();
  }

  @Test
  void aCycleThatAnOptionalKeyBreaksIsNotMade() throws SQLException {
    define(
        """
        CREATE TABLE worker (id SERIAL, team_id INT);
        CREATE TABLE team (id INT PRIMARY KEY, lead_id INT NOT NULL REFERENCES worker (id));
        ALTER TABLE worker ADD FOREIGN KEY (team_id) REFERENCES team (id)""");

    Row worker = db.insert("worker", "team_id", "3");

    assertThat(db.rows("SELECT lead_id FROM team")).hasSize(1).doesNotContain(text(worker, "id"));
  }

  @Test
  void aSharedParentThatTheApplicationDeletedIsMadeAgain() throws SQLException {
    define(
        "CREATE TABLE folder (id SERIAL);\nCREATE TABLE doc (id SERIAL, folder_id INT NOT NULL REFERENCES folder (id))");
    db.insert("doc");
    db.run("DELETE FROM doc", "DELETE FROM folder");

    db.insert("doc");

    assertThat(db.count("folder")).isOne();
  }

  @Test
  void workspacesOnTheirOwnConnectionsWorkInParallel() throws Exception {
    define(
        """
        CREATE TABLE till (code CHAR(2) PRIMARY KEY);
        CREATE TABLE receipt (num INT PRIMARY KEY, till CHAR(2) NOT NULL REFERENCES till (code))""");
    List<Callable<Integer>> pages = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      pages.add(
          () -> {
            try (Sandbox own = db.again()) {
              Row last = Stream.generate(() -> own.insert("receipt")).limit(10).toList().get(9);
              int count =
                  own.rows("SELECT num FROM receipt WHERE till = '" + text(last, "till") + "'")
                      .size();
              own.page.cleanUp();
              return count;
            }
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(pages.size());
    try {
      for (Future<Integer> count : threads.invokeAll(pages)) {
        assertThat(count.get()).isEqualTo(10);
      }
    } finally {
      threads.shutdown();
    }
    assertThat(db.contents()).isEmpty();
  }
}
