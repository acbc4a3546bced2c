package dev.fixturegen.rows.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Only a call's own writes are undone, however it makes them. */
class CallsTest extends OnSharedDatabase {
  @Test
  void aCallThatCommitsAndThenFailsIsUndone() throws Exception {
    define(
        Server.POSTGRESQL,
        """
        CREATE TABLE voucher (id int PRIMARY KEY, state text);
        CREATE PROCEDURE close_month() LANGUAGE plpgsql AS $$ BEGIN DELETE FROM voucher WHERE id = 1; UPDATE voucher SET state = 'x'; COMMIT; RAISE 'no'; END $$;
        INSERT INTO voucher VALUES (1, 'a'), (2, 'b')
        """);

    assertThatThrownBy(() -> run.call("close_month")).hasMessageContaining("no");

    assertAsFound();
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void truncatingReplacingAndJoinedUpdatesAreUndone(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE total (id INT AUTO_INCREMENT PRIMARY KEY, region VARCHAR(9) UNIQUE);
        CREATE TABLE choice (id INT AUTO_INCREMENT PRIMARY KEY, name VARCHAR(9) UNIQUE, made INT);
        CREATE TABLE client (id INT PRIMARY KEY, balance INT);
        CREATE PROCEDURE refill() BEGIN TRUNCATE total; INSERT INTO total (region) VALUES ('east'), ('north'), ('south'); END;
        CREATE PROCEDURE choose() BEGIN REPLACE INTO choice (name, made) VALUES ('theme', 2); UPDATE choice c JOIN client k ON k.id = 1 SET k.balance = 0; END;
        INSERT INTO total (region) VALUES ('north'), ('south');
        INSERT INTO choice VALUES (1, 'theme', 1);
        INSERT INTO client VALUES (1, 100)
        """);

    run.call("refill");
    run.call("choose");

    assertAsFound();
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aChangeOfKeyIsUndoneWithItsCascade(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE depot (code VARCHAR(5) PRIMARY KEY, town VARCHAR(9) UNIQUE, size INT);
        CREATE TABLE bin (id INT PRIMARY KEY, depot VARCHAR(5), FOREIGN KEY (depot) REFERENCES depot (code) ON UPDATE CASCADE);
        INSERT INTO depot VALUES ('EAST', 'Ham', 1), ('WEST', 'Bury', 1);
        INSERT INTO bin VALUES (1, 'EAST'), (2, 'WEST')
        """);

    run.execute("UPDATE depot SET code = 'E1' WHERE code = 'EAST'");
    run.execute("UPDATE depot SET code = 'W1', size = 2 WHERE code = 'WEST'");

    assertAsFound();
  }

  @Test
  void whatADynamicStatementWritesIsUndone() throws Exception {
    define(
        Server.POSTGRESQL,
        """
        CREATE TABLE fee (id int PRIMARY KEY);
        CREATE PROCEDURE wipe() LANGUAGE plpgsql AS $$ BEGIN EXECUTE format('DELETE FROM %I', 'f' || 'ee'); END $$;
        INSERT INTO fee VALUES (1)
        """);

    run.call("wipe");

    assertAsFound();
  }

  @ParameterizedTest
  @CsvSource({"POSTGRESQL,true", "POSTGRESQL,false", "MARIADB,true", "MYSQL,true"})
  void aRowThatAColleagueCommitsMeanwhileStays(Server server, boolean commits) throws Exception {
    define(server, "CREATE TABLE log (note VARCHAR(9))");

    run.session
        .page()
        .run(
            (own, rows) ->
                rows.writing(
                    "batch",
                    rows.writesOf("INSERT INTO log VALUES (1);" + (commits ? "COMMIT" : "")),
                    () -> {
                      own.statements().execute(Sql.of("INSERT INTO log VALUES ('page')"));
                      database.run("INSERT INTO log VALUES ('colleague')");
                      return true;
                    }));

    assertThat(run.end())
        .matches(commits ? ".*log .note = 'page'. stays in place: batch commits by itself.*" : "");
    assertThat(database.rows("SELECT * FROM log")).contains("colleague").hasSize(commits ? 2 : 1);
  }

  @Test
  void inAVeryLargeTableACallMayChangeThePagesRowsButNoOthers() throws Exception {
    define(
        Server.POSTGRESQL,
        """
        CREATE TABLE entry (id int PRIMARY KEY, state int);
        INSERT INTO entry SELECT n, 0 FROM generate_series(1, 100001) n
        """);

    run.insert("entry", "id", "0");
    run.execute("UPDATE entry SET state = 1 WHERE id = 0; INSERT INTO entry VALUES (-1, 1)");
    assertThatThrownBy(() -> run.execute("DELETE FROM entry WHERE id = 7"))
        .hasMessageContaining("older rows of entry");

    assertAsFound();
  }
}
