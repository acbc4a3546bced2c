package dev.fixturegen.rows.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the page changed comes back exactly, and what others changed stays. */
class RestorationTest extends OnSharedDatabase {
  @Test
  void everyTypeOfPostgresComesBack() throws Exception {
    define(
        Server.POSTGRESQL,
        """
        CREATE TABLE odd (id INT PRIMARY KEY, a timestamp, b timestamptz, c numeric, d float8, e real, f interval, g bytea,
          h json, i int[], j money, k tstzrange, l point, m xml, n bit(3), o char(4), p timetz, q date, r inet);
        CREATE TABLE keyless (id INT, a timestamp, b timestamptz, c numeric, d float8, e real, f interval, g bytea,
          h json, i int[], j money, k tstzrange, l point, m xml, n bit(3), o char(4), p timetz, q date, r inet);
        INSERT INTO odd VALUES (1, 'infinity', '-infinity', 'NaN', '-0', 1.1, '1 mon -2 days', '\\x00ff',
          '{"b":  1, "b": 2}', '[0:1]={1,NULL}', 1.5, '[2020-01-01,)', '(0.1,2)', '<a/>', '010', 'a', '23:00+05:30', '0044-03-15 BC', '10.0.0.1'),
          (2, '2020-01-01 00:00:00.000001', '2020-10-25 01:30+00', 1.500, 1e-300, 'Infinity', NULL, '', 'null', '{}', NULL, 'empty', NULL, NULL, NULL, '', NULL, NULL, '10.0.0.0/8');
        INSERT INTO keyless SELECT * FROM odd
        """);

    assertRoundTrip("SELECT odd FROM odd ORDER BY id");
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void everyTypeOfMySqlComesBack(Server server) throws Exception {
    define(
        server,
        """
        SET sql_mode = 'ALLOW_INVALID_DATES';
        CREATE TABLE odd (id INT PRIMARY KEY, a TINYINT(1), b DATE, c TIME(6), d FLOAT, e DOUBLE, f BIT(64), g BIT(1), h POINT,
          i YEAR, j JSON, k BLOB, l ENUM('x'), m SET('a', 'b'), n BIGINT UNSIGNED, o DATETIME(6), p VARCHAR(9) CHARACTER SET latin1,
          q DECIMAL(65, 30), r INT(5) ZEROFILL, s TIMESTAMP NULL ON UPDATE CURRENT_TIMESTAMP);
        CREATE TABLE keyless (id INT, a TINYINT(1), b DATE, c TIME(6), d FLOAT, e DOUBLE, f BIT(64), g BIT(1), h POINT,
          i YEAR, j JSON, k BLOB, l ENUM('x'), m SET('a', 'b'), n BIGINT UNSIGNED, o DATETIME(6), p VARCHAR(9) CHARACTER SET latin1,
          q DECIMAL(65, 30), r INT(5) ZEROFILL, s TIMESTAMP NULL ON UPDATE CURRENT_TIMESTAMP);
        INSERT INTO odd VALUES (1, 5, '0000-00-00', '100:30:00.000001', 1.2345678, 0.1, 0xFFFFFFFFFFFFFFFF, 1, ST_GeomFromText('POINT(54 7)', 4326),
          0, '{"a": 1.10}', 0x00FF80, 'wrong', 'b,a', 18446744073709551615, '2020-00-31 00:00:00.5', 'é ', 1e-30, 7, '2020-01-01'),
          (2, -1, '2020-02-00', '-838:59:59', -3e38, 1e308, 0, 0, NULL, 2155, 'null', '', 'x', '', 9007199254740993, NULL, '', NULL, NULL, NULL);
        INSERT INTO keyless SELECT * FROM odd
        """);

    assertRoundTrip(
        "SELECT CONCAT_WS(' ', a, b, c, d + 0e0, e, HEX(f), HEX(h), i, j, HEX(k), l + 0, o, HEX(p), s) FROM odd ORDER BY id");
  }

  @Test
  void everyTypeOfH2ComesBack() throws Exception {
    define(
        Server.H2,
        """
        CREATE TABLE odd (id INT PRIMARY KEY, a DECFLOAT, b REAL, c TIMESTAMP(9) WITH TIME ZONE, d VARBINARY, e JSON, f INT ARRAY,
          g INTERVAL DAY, h UUID, i BOOLEAN, j CHAR(3), k GEOMETRY, l BLOB, m CLOB, n VARCHAR_IGNORECASE);
        CREATE TABLE keyless (id INT, a DECFLOAT, b REAL, c TIMESTAMP(9) WITH TIME ZONE, d VARBINARY, e JSON, f INT ARRAY,
          g INTERVAL DAY, h UUID, i BOOLEAN, j CHAR(3), k GEOMETRY, l BLOB, m CLOB, n VARCHAR_IGNORECASE);
        INSERT INTO odd VALUES (1, 'NaN', 1.1, '2020-01-01 00:00:00.000000001+05:30', X'00FF', JSON '{"a":1.10}', ARRAY[1, NULL],
          INTERVAL '3' DAY, RANDOM_UUID(), TRUE, 'a', 'SRID=4326;POINT (54 7)', X'80', 'long', 'Mixed');
        INSERT INTO keyless SELECT * FROM odd
        """);

    run.delete("odd");
    run.delete("keyless");

    assertAsFound();
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void aRowNumberedZeroKeepsItsNumber(Server server) throws Exception {
    define(
        server,
        """
        SET sql_mode = 'NO_AUTO_VALUE_ON_ZERO';
        CREATE TABLE kind (id INT AUTO_INCREMENT PRIMARY KEY);
        INSERT INTO kind VALUES (0)
        """);

    run.delete("kind");

    assertAsFound();
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aColleaguesLaterChangeIsNotOverwritten(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE supplier (id INT PRIMARY KEY, rating INT, town VARCHAR(9));
        INSERT INTO supplier VALUES (1, 3, 'old'), (2, 3, 'old'), (3, 3, 'old')
        """);

    run.update("supplier", "rating", "5");
    database.run(
        "UPDATE supplier SET town = 'new' WHERE id = 1",
        "UPDATE supplier SET rating = 9 WHERE id = 2",
        "DELETE FROM supplier WHERE id = 3");

    assertThat(run.end()).isEmpty();
    assertThat(database.rows("SELECT * FROM supplier ORDER BY id"))
        .containsExactly("1|3|new", "2|9|old");
    assertThat(run.said.toString()).containsIgnoringCase("supplier (id = 2) keeps the rating");
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB", "MYSQL"})
  void aRowWhoseKeyAnotherHasTakenIsKeptInTheJournal(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE setting (id INT PRIMARY KEY, choice VARCHAR(9));
        INSERT INTO setting VALUES (1, 'earlier')
        """);

    run.delete("setting");
    database.run("INSERT INTO setting VALUES (1, 'later')");

    assertThat(run.end())
        .containsIgnoringCase("setting (id = 1) is not restored: another row has its key");
    assertThat(database.rows("SELECT choice FROM setting")).containsExactly("later");
    assertThat(TestRun.files(run.journals).get(0)).content().contains("earlier");
  }

  @Test
  void whatATriggerDidToOlderRowsIsUndone() throws Exception {
    define(
        Server.POSTGRESQL,
        """
        CREATE TABLE board (id int PRIMARY KEY, posts int CHECK (posts >= 0), seen timestamp);
        CREATE TABLE post (id serial PRIMARY KEY, board int REFERENCES board);
        CREATE TABLE vote (id serial PRIMARY KEY);
        CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN UPDATE board SET posts = posts + CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END; RETURN NULL; END $$;
        CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.seen = clock_timestamp(); RETURN NEW; END $$;
        INSERT INTO board VALUES (1, 1, '2020-01-01');
        INSERT INTO post (board) VALUES (1);
        CREATE TRIGGER a AFTER INSERT OR DELETE ON post FOR EACH ROW EXECUTE FUNCTION tally();
        CREATE TRIGGER b AFTER INSERT ON vote FOR EACH ROW EXECUTE FUNCTION tally();
        CREATE TRIGGER c BEFORE UPDATE ON board FOR EACH ROW EXECUTE FUNCTION stamp()
        """);

    run.delete("post");
    run.insert("post", "board", "1");
    run.insert("vote");

    assertAsFound();
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void olderRowsThatTriggersDeleteComeBack(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE cache (id INT PRIMARY KEY);
        CREATE TABLE price (id INT PRIMARY KEY);
        CREATE TRIGGER a AFTER INSERT ON price FOR EACH ROW DELETE FROM cache WHERE id = 1;
        CREATE TRIGGER b AFTER DELETE ON price FOR EACH ROW DELETE FROM cache WHERE id = 2;
        INSERT INTO cache VALUES (1), (2)
        """);

    run.insert("price");

    assertAsFound();
  }

  @Test
  void aDeletionThatATriggerSwallowsIsNamed() throws Exception {
    define(
        Server.POSTGRESQL,
        """
        CREATE TABLE contract (id int PRIMARY KEY, withdrawn boolean DEFAULT false);
        CREATE FUNCTION withdraw() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN UPDATE contract SET withdrawn = true WHERE id = OLD.id; RETURN NULL; END $$;
        CREATE TRIGGER withdraw BEFORE DELETE ON contract FOR EACH ROW EXECUTE FUNCTION withdraw();
        INSERT INTO contract VALUES (1)
        """);

    run.delete("contract");
    run.insert("contract", "id", "2");

    assertThat(run.end()).contains("contract (id = 2) stays");
    assertThat(database.rows("SELECT withdrawn FROM contract WHERE id = 1")).containsExactly("f");
  }

  private void assertRoundTrip(String query) throws Exception {
    String before = database.rows(query).toString();
    run.update("odd", "id", "9", "id", "1");
    run.delete("odd");
    run.delete("keyless");
    assertAsFound();
    run.execute("DELETE FROM odd");
    run.execute("DELETE FROM keyless");
    run.die(folder.resolve("left"));
    another("left").look();

    assertUnchanged();
    assertThat(database.rows(query).toString()).isEqualTo(before);
  }
}
