package dev.fixturegen.rows.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A row that was there before is never deleted, and a new one that depends on the page's is. */
class OwnershipTest extends OnSharedDatabase {
  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aRepointedLinkRowStaysWithItsNewParentAndIsNamed(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE team (id INT PRIMARY KEY);
        CREATE TABLE member (team INT, player INT, PRIMARY KEY (team, player), FOREIGN KEY (team) REFERENCES team (id) ON DELETE CASCADE);
        INSERT INTO team VALUES (1);
        INSERT INTO member VALUES (1, 1), (1, 2)
        """);

    run.insert("team", "id", "2");
    database.run("UPDATE member SET team = 2 WHERE player = 2");

    assertThat(run.end())
        .containsIgnoringCase("team (id = 2) stays, because member (team = 2, player = 2)");
    assertThat(database.rows("SELECT * FROM member")).containsExactlyInAnyOrder("1|1", "2|2");
  }

  @Test
  void inALargeTableNewChildrenGoAndOlderOnesStay() throws Exception {
    define(
        Server.POSTGRESQL,
        """
        CREATE TABLE shop (id int PRIMARY KEY);
        CREATE TABLE sale (id uuid PRIMARY KEY DEFAULT gen_random_uuid(), n int, shop int REFERENCES shop ON DELETE CASCADE);
        INSERT INTO shop VALUES (1);
        INSERT INTO sale (n, shop) SELECT n, nullif(n % 2, 0) FROM generate_series(1, 6000) n
        """);

    run.insert("shop", "id", "2");
    database.run("INSERT INTO sale (shop) VALUES (2)", "UPDATE sale SET shop = 2 WHERE n = 2");
    assertAsFound();

    database.run("INSERT INTO sale (n, shop) VALUES (0, 1)");
    run.insert("shop", "id", "2");
    database.run("UPDATE sale SET shop = 2 WHERE n = 0");
    assertThat(run.end()).contains("shop (id = 2) stays, because sale (id = ", "an older row");
    assertThat(database.rows("SELECT count(*) FROM sale")).containsExactly("6001");
  }

  @Test
  void rowsThatWereAwayWhenALargeTableWasReadAreStillOlder() throws Exception {
    define(
        Server.POSTGRESQL,
        """
        CREATE TABLE shop (id int PRIMARY KEY);
        CREATE TABLE sale (code text PRIMARY KEY, shop int REFERENCES shop);
        INSERT INTO sale SELECT n, NULL FROM generate_series(1, 6000) n
        """);

    run.update("sale", "code", "away", "code", "7");
    run.insert("shop", "id", "1");
    assertAsFound();
    run.insert("shop", "id", "1");
    database.run("UPDATE sale SET shop = 1 WHERE code = '7'");

    assertAsFound();
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void twinsThatOnlyACollationMakesAreToldApart(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE tag (word VARCHAR(9)) COLLATE utf8mb4_general_ci;
        INSERT INTO tag VALUES ('Urgent'), ('urgent '), ('Ürgent')
        """);

    run.insert("tag", "word", "URGENT");
    run.insert("tag", "word", "urgent");

    assertAsFound();
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void anOlderOrphanSurvivesTheParentThatItGets(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE author (id INT PRIMARY KEY);
        CREATE TABLE royalty (author INT, FOREIGN KEY (author) REFERENCES author (id) ON DELETE CASCADE);
        SET foreign_key_checks = 0;
        INSERT INTO royalty VALUES (2), (3)
        """);

    run.insert("author", "id", "2");
    run.delete("royalty", "author", "3");

    assertThat(run.end())
        .contains("author (id = 2) stays, because royalty (author = 2), an older row");
    assertThat(database.rows("SELECT * FROM royalty")).containsExactlyInAnyOrder("2", "3");
  }

  @Test
  void aRowOfAnHeirReturnsToItsOwnTable() throws Exception {
    define(
        Server.POSTGRESQL,
        """
        CREATE TABLE vehicle (id int PRIMARY KEY, plate text);
        CREATE TABLE lorry (payload int) INHERITS (vehicle);
        INSERT INTO vehicle VALUES (1, 'car');
        INSERT INTO lorry VALUES (1, 'twin', 1), (2, 'big', 7500), (3, 'old', 2)
        """);

    run.delete("vehicle", "plate", "big");
    run.update("vehicle", "plate", "new", "plate", "twin");
    run.insert("vehicle", "id", "3");
    run.execute("DELETE FROM vehicle WHERE id = 1");

    assertAsFound();
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void anOlderRowThatTakesOverThePagesKeyStays(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE rate (code VARCHAR(3) PRIMARY KEY, cents INT);
        INSERT INTO rate VALUES ('old', 5)
        """);

    run.insert("rate", "code", "new", "cents", "1");
    database.run("DELETE FROM rate WHERE code = 'new'", "UPDATE rate SET code = 'new'");

    assertThat(run.end()).containsIgnoringCase("rate (code = 'new') stays");
    assertThat(database.rows("SELECT cents FROM rate")).containsExactly("5");
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aWatchedTableKeepsAnOlderRowThatOnlyLooksNew(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE stock (sku VARCHAR(9), units INT);
        CREATE TABLE job (id SERIAL PRIMARY KEY, title VARCHAR(9));
        INSERT INTO stock VALUES ('bolt', 10);
        INSERT INTO job (title) VALUES ('moved'), ('done')
        """);

    run.watch("stock");
    run.watch("job");
    database.run(
        "UPDATE stock SET units = 7",
        "DELETE FROM job WHERE title = 'done'",
        "INSERT INTO job (title) VALUES ('new')",
        "UPDATE job SET id = 90 WHERE id = 1");

    assertThat(run.end())
        .containsIgnoringCase("stock (sku = 'bolt', units = 7) stays")
        .containsIgnoringCase("job (id = 90) stays");
    assertThat(database.rows("SELECT title FROM job")).containsExactly("moved");
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aRowWithNoKeyThatTheApplicationChangedIsNamed(Server server) throws Exception {
    define(server, "CREATE TABLE note (line VARCHAR(9))");

    run.insert("note", "line", "a");
    database.run("UPDATE note SET line = 'b'");

    assertThat(run.end()).containsIgnoringCase("note (line = 'b') stays");
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aGivenIdLeavesTheCounterUsable(Server server) throws Exception {
    define(
        server,
        (server.dialect().equals(Dialects.MYSQL)
            ? "CREATE TABLE booking (id INT AUTO_INCREMENT PRIMARY KEY, guest INT)"
            : "CREATE TABLE booking (id INT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY, guest INT)"));

    Throwable refusal = catchThrowable(() -> run.insert("booking", "id", "2147483647"));
    assertAsFound();
    database.run("INSERT INTO booking (guest) VALUES (1)");

    assertThat(database.rows("SELECT id FROM booking")).containsExactly("1");
    assertThat(String.valueOf(refusal))
        .contains(
            server.dialect().equals(Dialects.MYSQL) ? "would use up the table's counter" : "null");
  }
}
