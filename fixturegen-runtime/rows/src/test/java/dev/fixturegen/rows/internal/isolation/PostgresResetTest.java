package dev.fixturegen.rows.internal.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All that PostgreSQL could put in the way of a reset, for a superuser and for a mere owner. */
class PostgresResetTest {
  private static final String SCHEMA =
      """
      CREATE TABLE audit (note text);
      CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO audit VALUES (TG_OP); RETURN NULL; END $$;
      CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'never'; END $$;
      CREATE TABLE account (id serial PRIMARY KEY, boss int REFERENCES account, balance int, doubled int GENERATED ALWAYS AS (2 * balance) STORED);
      CREATE TABLE "Odd 'one'" (t int, r float8, l timestamptz, j json, b bytea, span interval, gone int, cost money, spot point, list text[]);
      ALTER TABLE "Odd 'one'" DROP gone;
      CREATE TABLE entry (id int GENERATED ALWAYS AS IDENTITY, year int, account int REFERENCES account ON DELETE CASCADE, PRIMARY KEY (id, year)) PARTITION BY LIST (year);
      CREATE TABLE entry_1 PARTITION OF entry FOR VALUES IN (1);
      CREATE TABLE entry_2 PARTITION OF entry FOR VALUES IN (2);
      CREATE TABLE party (id int PRIMARY KEY, name text);
      CREATE TABLE firm (capital int) INHERITS (party);
      CREATE TABLE journal (line text);
      CREATE TABLE secret (line text);
      CREATE SCHEMA other;
      CREATE SEQUENCE other.cached CACHE 20;
      CREATE SEQUENCE other.unused START 500;
      INSERT INTO account (boss, balance) VALUES (2, -1), (1, 20);
      INSERT INTO "Odd 'one'" SELECT 1, 0.1::float8 + 0.2, '2058-03-12 10:00+02', '{"b": 1,  "a": 2}', '\\x00ff', '-1 day +2 hours', 1.5, '(1,2)', '{"a,b",NULL}' FROM generate_series(1, 3);
      INSERT INTO entry (year, account) VALUES (1, 1), (2, 2);
      INSERT INTO party VALUES (1, 'Ann');
      INSERT INTO firm VALUES (1, 'Acme', 9);
      INSERT INTO secret VALUES ('seen'), ('hidden');
      CREATE MATERIALIZED VIEW total AS SELECT sum(balance) FROM account;
      ALTER TABLE account ADD CHECK (balance >= 0) NOT VALID;
      CREATE TRIGGER noted AFTER INSERT OR UPDATE OR DELETE ON account FOR EACH ROW EXECUTE FUNCTION note();
      CREATE TRIGGER noted AFTER INSERT OR DELETE ON entry FOR EACH ROW EXECUTE FUNCTION note();
      CREATE TRIGGER forever BEFORE DELETE ON audit EXECUTE FUNCTION refuse();
      ALTER TABLE audit ENABLE ALWAYS TRIGGER forever;
      CREATE RULE forever AS ON DELETE TO journal DO INSTEAD NOTHING;
      CREATE POLICY most ON secret USING (line <> 'hidden');
      ALTER TABLE secret ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY""";

  private static final String[] STATE = {
    "audit",
    "account",
    "(SELECT o::text FROM \"Odd 'one'\" o) o",
    "entry_1",
    "entry_2",
    "ONLY party",
    "firm",
    "journal",
    "secret",
    "total",
    "(SELECT last_value, is_called FROM other.unused UNION ALL SELECT last_value, is_called FROM account_id_seq) s",
    "(SELECT conname, convalidated FROM pg_constraint WHERE connamespace = 'public'::regnamespace) c",
    "(SELECT tgname, tgenabled FROM pg_trigger WHERE tgconstraint = 0 AND tgname !~ 'fixturegen') t"
  };

  @ParameterizedTest
  @CsvSource({
    "POSTGRESQL, SUPERUSER",
    "POSTGRESQL, CREATEDB",
    "POSTGRESQL18, SUPERUSER",
    "POSTGRESQL18, CREATEDB"
  })
  void nothingFiresOrRefusesAndEveryValueReturns(Server server, String right) throws Exception {
    try (ScratchDatabase original = server.create();
        ScratchUser user =
            ScratchUser.on(original, "CREATE ROLE %s LOGIN PASSWORD 'swordfish' " + right)) {
      String name = original.rows("SELECT current_database()").get(0);
      original.run(
          "ALTER DATABASE %s OWNER TO %s".formatted(name, user.name()),
          "SET ROLE " + user.name(),
          SCHEMA,
          "ALTER DATABASE %s SET search_path = public, other".formatted(name));
      try (OwnRun run = new OwnRun(server, user.url());
          PlainConnection application = run.application();
          PlainConnection eccentric = run.application()) {
        List<String> start = OwnRun.contents(application, STATE);
        eccentric.run(
            "SET extra_float_digits = -5; SET TimeZone = 'Asia/Kabul'; SET bytea_output = escape; SET IntervalStyle = sql_standard");

        for (String writes :
            List.of(
                "DELETE FROM account; INSERT INTO journal VALUES ('new'); DELETE FROM secret",
                "UPDATE entry SET year = 3 - year; UPDATE party SET name = 'Bob'; UPDATE account SET balance = 5; REFRESH MATERIALIZED VIEW total",
                "TRUNCATE account, party, secret RESTART IDENTITY CASCADE",
                "DELETE FROM \"Odd 'one'\" WHERE ctid = (SELECT min(ctid) FROM \"Odd 'one'\")",
                "INSERT INTO \"Odd 'one'\" SELECT * FROM \"Odd 'one'\"; DO $$ BEGIN EXECUTE 'UPDATE fi' || 'rm SET capital = 0'; END $$",
                "CREATE TABLE entry_3 PARTITION OF entry FOR VALUES IN (3); INSERT INTO entry (year) VALUES (3)",
                "SELECT nextval('account_id_seq'), setval('unused', 7, false)",
                "ALTER SEQUENCE unused RESTART WITH 9")) {
          run.page(eccentric, writes);
          assertThat(OwnRun.contents(application, STATE)).as(writes).isEqualTo(start);
        }
        for (int page = 0; page < 2; page++) {
          run.session.beginPage("Page");
          assertThat(application.value("SELECT nextval('cached')")).isEqualTo("1");
        }
      }
    }
  }

  @Test
  void anApplicationThatSwitchesTriggersOffIsStillLogged() throws Exception {
    try (ScratchDatabase original = Server.POSTGRESQL.create()) {
      original.run("CREATE TABLE rate AS SELECT 1 AS n");
      try (OwnRun run = new OwnRun(Server.POSTGRESQL, original.url());
          PlainConnection application = run.application()) {
        run.page(
            application,
            "ALTER TABLE rate DISABLE TRIGGER ALL",
            "DELETE FROM rate",
            "ALTER TABLE rate ENABLE TRIGGER ALL");
        run.page(application, "SET session_replication_role = replica", "UPDATE rate SET n = 2");

        assertThat(application.column("SELECT n FROM rate")).containsExactly("1");
      }
    }
  }
}
