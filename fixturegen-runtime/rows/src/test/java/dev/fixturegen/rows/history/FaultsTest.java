package dev.fixturegen.rows.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.testing.Server;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lost connections, dead runs, locks, and runs side by side. */
class FaultsTest extends OnSharedDatabase {
  private static final String TABLES =
      """
    CREATE TABLE holiday (id INT PRIMARY KEY, region VARCHAR(9));
    CREATE TABLE visit (id INT PRIMARY KEY);
    INSERT INTO holiday VALUES (1, 'coast'), (2, 'hills')
    """;

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aDroppedConnectionIsOpenedAgain(Server server) throws Exception {
    define(server, TABLES);

    run.delete("holiday");
    run.insert("visit");
    run.connections.drop();

    assertAsFound();
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB", "MYSQL"})
  void theNextRunRecoversAndSaysSo(Server server) throws Exception {
    define(server, TABLES);

    run.session.beginPage("Suite.Dies");
    run.delete("holiday", "id", "1");
    run.update("holiday", "region", "x");
    run.insert("visit");
    assertThat(Files.getPosixFilePermissions(TestRun.files(run.journals).get(0)))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    run.die(folder.resolve("left"));
    Files.writeString(
        TestRun.files(folder.resolve("left")).get(0),
        "{\"step\":9,\"chan",
        StandardOpenOption.APPEND);

    run = another("left");
    run.look();

    assertThat(run.said.toString()).contains("after Suite.Dies", "now recovered");
    assertAsFound();
  }

  @Test
  void theJournalOfALivingRunIsLeftAlone() throws Exception {
    define(Server.POSTGRESQL, TABLES);

    run.delete("holiday");
    run.die(folder.resolve("left"));
    Path journal = TestRun.files(folder.resolve("left")).get(0);

    try (FileChannel living = FileChannel.open(journal, StandardOpenOption.WRITE)) {
      living.lock();
      another("left").look();
    }

    assertThat(database.rows("SELECT * FROM holiday")).isEmpty();
    assertThat(journal).exists();
  }

  @Test
  void aJournalOfVersionOneIsReadAndALaterOneIsKept() throws Exception {
    define(Server.POSTGRESQL, TABLES);

    run.insert("visit");
    String stem = TestRun.files(run.journals).get(0).toString().replaceFirst("-\\d{21}-.*", "-");
    run.end();
    database.run("DELETE FROM holiday WHERE id = 1");
    Files.writeString(
        Path.of(stem + "1.journal"),
        """
    {"formatVersion":1,"test":"Old"}
    {"schema":"","table":"visit","keys":""}
    {"step":0,"changes":[{"schema":"","table":"holiday","twins":1,"fingerprint":0,"before":{"id":"1","region":"coast"}}]}
    {"step":1,"changes":[{"schema":"","table":"holiday","twins":1,"fingerprint":0,"before":{"id":"3"}}]}
    {"step":1,"undone":true}
    """);
    Files.writeString(Path.of(stem + "2.journal"), "{\"formatVersion\":2}\n");

    run.look();

    assertUnchanged();
    assertThat(TestRun.files(run.journals)).containsExactly(Path.of(stem + "2.journal"));
    assertThat(run.said.toString()).contains("format version 2");
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB", "MYSQL"})
  void aLockedRowIsNamedAndTheRestIsCleanedUp(Server server) throws Exception {
    define(server, TABLES, "lockTimeout", "1");

    run.insert("visit", "id", "1");
    run.insert("holiday", "id", "3");
    run.delete("holiday", "id", "1");
    try (Connection application = database.connect()) {
      application.setAutoCommit(false);
      application.createStatement().execute("UPDATE visit SET id = 1 WHERE id = 1");

      assertThat(run.end()).contains("visit (id = 1) stays").doesNotContain("holiday");
    }
    run.leaveJournalsIn(folder.resolve("left"));
    another("left").look();
    assertUnchanged();
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void oneRefusedDeletionDoesNotStopTheRest(Server server) throws Exception {
    define(
        server,
        """
        CREATE TABLE entry (id INT PRIMARY KEY);
        CREATE TABLE shelf (id INT PRIMARY KEY);
        CREATE TRIGGER kept BEFORE DELETE ON entry FOR EACH ROW IF OLD.id = 2 THEN SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'for ever'; END IF
        """);

    run.insert("shelf");
    Stream.of("1", "2", "3").forEach(id -> run.insert("entry", "id", id));

    assertThat(run.end()).isEqualTo("Cleanup is incomplete. entry (id = 2) stays: for ever.");
    assertThat(database.rows("SELECT id FROM entry UNION ALL SELECT id FROM shelf"))
        .containsExactly("2");
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB", "MYSQL"})
  void twoRunsTakeTurns(Server server) throws Exception {
    define(server, TABLES);

    TestRun second = another("second", "lockTimeout", "1", "turnTimeout", "1");
    run.insert("visit");
    run.session.keepPageForSuite();
    run.look();
    run.end();

    assertThatThrownBy(second::look).hasMessageContaining("Another run has kept this database");
    run.session.endSuite();
    second.insert("visit");
    assertThat(second.end()).isEmpty();
    assertUnchanged();
  }
}
