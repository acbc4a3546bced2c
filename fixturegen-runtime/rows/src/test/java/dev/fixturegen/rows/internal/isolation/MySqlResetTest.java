package dev.fixturegen.rows.internal.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.call.RoutineCall;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What MySQL and MariaDB write with no trigger firing, and definitions that name their database.
 */
class MySqlResetTest {
  private static final String SCHEMA =
      """
      SET sql_mode = 'NO_AUTO_VALUE_ON_ZERO';
      CREATE TABLE audit (n int AUTO_INCREMENT PRIMARY KEY, note varchar(40));
      CREATE TABLE legacy (id int PRIMARY KEY) ENGINE = MyISAM;
      CREATE TABLE account (id int AUTO_INCREMENT PRIMARY KEY, code varchar(5) UNIQUE, opened date, rate float, doubled float AS (2 * rate),
        changed timestamp(6) DEFAULT CURRENT_TIMESTAMP(6) ON UPDATE CURRENT_TIMESTAMP(6));
      CREATE TABLE card (id int PRIMARY KEY, code varchar(5), FOREIGN KEY (code) REFERENCES account (code) ON UPDATE CASCADE ON DELETE CASCADE);
      CREATE TABLE `odd ``one` (card int, FOREIGN KEY (card) REFERENCES card (id) ON DELETE CASCADE);
      CREATE TABLE entry (id int PRIMARY KEY) PARTITION BY RANGE (id) (PARTITION low VALUES LESS THAN (5), PARTITION high VALUES LESS THAN MAXVALUE);
      CREATE TABLE tag (id int PRIMARY KEY);
      INSERT INTO account (id, code, opened, rate) VALUES (0, 'A', '0000-00-00', 1.23456789), (1, 'B', NULL, 0);
      INSERT INTO card VALUES (1, 'A'), (2, 'B');
      INSERT INTO `odd ``one` VALUES (1), (2);
      INSERT INTO entry VALUES (1), (9);
      INSERT INTO tag VALUES (1), (2);
      INSERT INTO legacy VALUES (1);
      CREATE VIEW z_codes AS SELECT code FROM %1$s.account;
      CREATE VIEW a_codes AS SELECT * FROM z_codes;
      CREATE TRIGGER %1$s.second AFTER UPDATE ON %1$s.account FOR EACH ROW INSERT INTO `%1$s`.audit (note) VALUES ('it''s \\\\ second');
      CREATE TRIGGER first AFTER UPDATE ON account FOR EACH ROW PRECEDES second BEGIN INSERT INTO audit (note) VALUES ('first'); END;
      CREATE TRIGGER forever BEFORE DELETE ON audit FOR EACH ROW SIGNAL SQLSTATE '45000';
      CREATE TRIGGER stamped BEFORE INSERT ON account FOR EACH ROW SET NEW.rate = 7;
      CREATE PROCEDURE wipe() BEGIN PREPARE s FROM 'DELETE FROM %1$s.tag'; EXECUTE s; DELETE FROM %1$s . entry; END""";

  private static final String[] STATE = {
    "audit",
    "(SELECT id, code, CONCAT(opened), rate * 1e0, doubled, changed FROM account) a",
    "card",
    "`odd ``one`",
    "entry",
    "tag",
    "legacy",
    "a_codes"
  };

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void allIsCopiedAndResetAndTheOriginalStays(Server server) throws Exception {
    try (ScratchDatabase original = server.create();
        PlainConnection named = new PlainConnection(new Login(original.url(), null, null))) {
      String name = named.value("SELECT DATABASE()");
      original.run(SCHEMA.formatted(name).split(";\n"));
      List<String> start = OwnRun.contents(named, STATE);
      Schema schema =
          Schemas.read(
                  server.dialect(),
                  "CREATE TABLE %1$s.tag (id int PRIMARY KEY); CREATE PROCEDURE %1$s.wipe() SELECT 1"
                      .formatted(name))
              .value();
      try (OwnRun run = new OwnRun(schema, original.url());
          PlainConnection application = run.application()) {
        run.session
            .beginPage("Page")
            .run(
                (database, rows) -> {
                  RoutineCall.run(database, schema.routines().get(0), Map.of());
                  return rows.insert(schema.tables().get(0), Map.of("id", BigDecimal.TEN));
                });
        application.run("UPDATE account SET code = 'C' WHERE id = 0");
        assertThat(application.column("SELECT note FROM audit ORDER BY n"))
            .containsExactly("first", "it's \\ second");
        assertThat(application.column("SELECT * FROM a_codes")).containsExactlyInAnyOrder("B", "C");
        assertThat(application.column("SELECT * FROM tag")).containsExactly("10");
        assertThat(OwnRun.contents(named, STATE)).isEqualTo(start);
        run.session.endPage();
        assertThat(OwnRun.contents(application, STATE)).isEqualTo(start);

        for (String writes :
            List.of(
                "DELETE FROM account WHERE id = 0",
                "REPLACE INTO account (id, code) VALUES (5, 'B')",
                "ALTER TABLE entry TRUNCATE PARTITION low",
                "TRUNCATE tag; INSERT INTO tag VALUES (1)",
                "UPDATE tag SET id = id + 10",
                "BEGIN; INSERT INTO legacy VALUES (2); ROLLBACK",
                "DELETE FROM legacy; DELETE FROM tag",
                "DROP TABLE tag; CREATE TABLE tag (id int PRIMARY KEY)",
                "INSERT INTO tag VALUES (3)")) {
          run.page(application, writes.split("; "));
          assertThat(OwnRun.contents(application, STATE)).as(writes).isEqualTo(start);
        }
      }
    }
  }

  @Test
  void aSequenceGoesOnFromTheOriginalOnEveryPage() throws Exception {
    try (ScratchDatabase original = Server.MARIADB.create()) {
      original.run(
          "CREATE SEQUENCE numbers NOCACHE",
          "CREATE SEQUENCE cached",
          "CREATE TABLE ticket (id int DEFAULT NEXTVAL(numbers))",
          "INSERT INTO ticket VALUES ()");
      try (OwnRun run = new OwnRun(Server.MARIADB, original.url());
          PlainConnection application = run.application()) {
        for (int page = 0; page < 2; page++) {
          run.session.beginPage("Page");
          application.run("INSERT INTO ticket VALUES ()");
          assertThat(application.value("SELECT CONCAT(MAX(id), ' ', NEXTVAL(cached)) FROM ticket"))
              .isEqualTo("2 1");
        }
      }
      assertThat(original.rows("SELECT NEXTVAL(numbers)")).containsExactly("2");
    }
  }
}
