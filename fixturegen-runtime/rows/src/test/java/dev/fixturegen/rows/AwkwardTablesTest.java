package dev.fixturegen.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.call.RoutineCall;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tables that real migrations make, which take a row on the embedded database more easily than on a
 * server.
 */
class AwkwardTablesTest {
  private static final String DOCUMENTS =
      """
      CREATE TABLE ticket (code varchar(40) PRIMARY KEY, doc jsonb NOT NULL, venue text NOT NULL GENERATED ALWAYS AS (doc ->> 'venue') STORED, seats integer NOT NULL GENERATED ALWAYS AS ((doc ->> 'seats')::integer) STORED);
      CREATE TABLE keyed (doc jsonb NOT NULL, id uuid GENERATED ALWAYS AS ((doc ->> 'id')::uuid) STORED PRIMARY KEY, town varchar(3) NOT NULL GENERATED ALWAYS AS (doc -> 'address' ->> 'town') STORED UNIQUE);
      CREATE TABLE nested (doc json, price numeric(6, 2) NOT NULL GENERATED ALWAYS AS ((doc #>> '{lines,0,price}')::numeric) STORED CHECK (price > 500), paid boolean NOT NULL GENERATED ALWAYS AS (json_extract_path_text(doc, 'state', 'paid')::boolean) STORED);
      CREATE TABLE checked (doc jsonb NOT NULL CHECK (doc ->> 'kind' IN ('a', 'b') AND doc ->> 'kind' IS NOT NULL), kind text GENERATED ALWAYS AS (lower(doc ->> 'kind')) STORED NOT NULL, n int GENERATED ALWAYS AS ((doc ->> 'n')::int) STORED);
      CREATE TABLE summed (a int, b int, total int NOT NULL GENERATED ALWAYS AS (a + b) STORED)""";

  private static final String CYCLES =
      """
      CREATE TABLE room (room_name text NOT NULL UNIQUE, is_private boolean NOT NULL, host text NOT NULL, UNIQUE (room_name, is_private));
      CREATE TABLE guest (room_name text NOT NULL, is_private boolean NOT NULL, badge text NOT NULL, UNIQUE (room_name, badge), FOREIGN KEY (room_name, is_private) REFERENCES room (room_name, is_private));
      CREATE UNIQUE INDEX guest_alone ON guest (room_name) WHERE is_private;
      ALTER TABLE room ADD FOREIGN KEY (room_name, host) REFERENCES guest (room_name, badge) DEFERRABLE INITIALLY DEFERRED;
      CREATE TABLE tenant (id serial PRIMARY KEY);
      CREATE TABLE team (tenant int NOT NULL REFERENCES tenant, id serial, leader int NOT NULL, PRIMARY KEY (tenant, id));
      CREATE TABLE person (tenant int NOT NULL REFERENCES tenant, id serial, team int NOT NULL, PRIMARY KEY (tenant, id), UNIQUE (tenant, team, id), FOREIGN KEY (tenant, team) REFERENCES team);
      ALTER TABLE team ADD FOREIGN KEY (tenant, id, leader) REFERENCES person (tenant, team, id);
      CREATE TABLE paper (id bigserial PRIMARY KEY, current_version int NOT NULL);
      CREATE TABLE version (paper bigint NOT NULL REFERENCES paper, number int NOT NULL, PRIMARY KEY (paper, number));
      ALTER TABLE paper ADD FOREIGN KEY (id, current_version) REFERENCES version""";

  private ScratchDatabase scratch;
  private Sandbox db;

  @AfterEach
  void drop() throws SQLException {
    if (db != null) {
      db.close();
    }
    if (scratch != null) {
      scratch.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"EMBEDDED", "POSTGRESQL"})
  void documentsGetTheMembersThatMandatoryColumnsAreComputedFrom(String site) throws SQLException {
    define(site, Dialects.POSTGRESQL, DOCUMENTS);

    db.assertPromise();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      postgresql | jsonb | text GENERATED ALWAYS AS (doc ->> 'venue'::text) STORED | Old "Mill" ü
      postgresql | jsonb | int GENERATED ALWAYS AS ((doc -> 'Seats' ->> 1)::int + 1) STORED | 8
      postgresql | jsonb | text GENERATED ALWAYS AS (doc #>> '{Seats,0}') STORED | 5
      postgresql | jsonb | text GENERATED ALWAYS AS (doc ->> 'nothing') STORED | null
      postgresql | jsonb | text GENERATED ALWAYS AS (doc ->> 'absent') STORED | null
      mysql | json | varchar(20) AS (json_unquote(json_extract(doc, _utf8mb4'$.venue'))) | Old "Mill" ü
      mysql | json | int AS (doc ->> '$.Seats[1]') | 7
      sqlserver | nvarchar(max) | AS JSON_VALUE([doc], '$.venue') PERSISTED | Old "Mill" ü
      sqlserver | nvarchar(max) | AS CONVERT(int, JSON_VALUE(doc, N'$.Seats[0]')) | 5
      """)
  void theEmbeddedDatabaseComputesThemToo(
      Dialect dialect, String type, String member, String expected) throws SQLException {
    define(
        "EMBEDDED",
        dialect,
        "CREATE TABLE ticket (doc %s NOT NULL, part %s)".formatted(type, member));

    db.insert(
        "ticket",
        "doc",
        "{\"venue\": \"Old \\\"Mill\\\" ü\", \"Seats\": [5, 7], \"nothing\": null}");

    assertThat(db.rows("SELECT part FROM ticket")).containsExactly(expected);
    db.insert("ticket");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EMBEDDED", "POSTGRESQL"})
  void eachRowOfACycleOfCompositeKeysGetsAPartner(String site) throws SQLException {
    define(site, Dialects.POSTGRESQL, CYCLES);

    db.assertPromise();
  }

  @ParameterizedTest
  @ValueSource(strings = {"EMBEDDED", "POSTGRESQL"})
  void aUniqueIndexOnAConstantAdmitsOneRow(String site) throws SQLException {
    define(
        site,
        Dialects.POSTGRESQL,
        "CREATE TABLE setting (id serial PRIMARY KEY);\nCREATE UNIQUE INDEX one_row ON setting ((true))");

    db.insert("setting");

    assertThatThrownBy(() -> db.insert("setting")).hasMessageContaining("one_row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      timestamp NOT NULL DEFAULT TIMESTAMP 'epoch' | 1970-01-01 00:00:00
      timestamp NOT NULL DEFAULT 'epoch' | 1970-01-01 00:00:00
      date NOT NULL DEFAULT 'epoch'::date | 1970-01-01
      timestamptz NOT NULL DEFAULT to_timestamp(60) | 1970-01-01 00:01:00+00
      varchar(9) NOT NULL DEFAULT 'today' | today
      """)
  void theEmbeddedDatabaseReadsATimeInWords(String column, String expected) throws SQLException {
    define("EMBEDDED", Dialects.POSTGRESQL, "CREATE TABLE feed (polled " + column + ")");

    db.insert("feed");

    assertThat(db.rows("SELECT CAST(polled AS varchar) FROM feed")).containsExactly(expected);
  }

  @Test
  void anH2ScriptKeepsItsOwnMeaningOnTheEmbeddedDatabase() throws SQLException {
    define(
        "EMBEDDED",
        Dialects.H2,
        "DROP TABLE plant IF EXISTS CASCADE;\nCREATE TABLE plant (name VARCHAR_IGNORECASE(30), weight NUMBER)");

    db.insert("plant", "name", "Foxglove", "weight", "12.75");

    assertThat(db.rows("SELECT weight FROM plant WHERE name = 'FOXGLOVE'"))
        .containsExactly("12.75");
  }

  @Test
  void aGuardedStatementAddsNoKeyThatIsThereAlready() throws SQLException {
    define(
        "POSTGRESQL",
        Dialects.POSTGRESQL,
        """
        CREATE TABLE outbox (batch int PRIMARY KEY, line int UNIQUE);
        DO $$ BEGIN IF false THEN ALTER TABLE outbox ADD PRIMARY KEY (batch); ALTER TABLE outbox ADD UNIQUE (line); END IF; END $$;
        ALTER TABLE outbox DROP CONSTRAINT IF EXISTS outbox_pkey, DROP CONSTRAINT IF EXISTS outbox_line_key""");

    assertThat(db.table("outbox").primaryKey()).isNull();
    assertThat(db.table("outbox").uniqueKeys()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    RANGE (millis) | | FOR VALUES FROM (1700000000000) TO (1800000000000)
    RANGE (seen) | FOR VALUES FROM ('2001-01-01') TO ('2002-01-01') | FOR VALUES FROM ('2044-03-01') TO ('2044-04-01')
    LIST (door) | | FOR VALUES IN ('north', 'south')
    RANGE (millis, seen) | | FOR VALUES FROM (5000, MINVALUE) TO (5001, MINVALUE)
    HASH (millis) | | FOR VALUES WITH (MODULUS 2, REMAINDER 1)
    """)
  void aRowFindsAPartitionThatOnlyTheServerKnows(String key, String dropped, String bound)
      throws SQLException {
    String old = dropped == null ? "" : ";\nCREATE TABLE old PARTITION OF event " + dropped;
    define(
        "POSTGRESQL",
        Dialects.POSTGRESQL,
        "CREATE TABLE event (door text NOT NULL, millis bigint NOT NULL, seen timestamptz NOT NULL DEFAULT now()) PARTITION BY "
            + key
            + old);
    db.run("DROP TABLE IF EXISTS old", "CREATE TABLE current PARTITION OF event " + bound);

    db.insert("event");
    db.insert("event");

    assertThat(db.count("event")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    POSTGRESQL | postgresql | tickets OWNED BY ticket.id | SELECT nextval('tickets')
    EMBEDDED | postgresql | tickets OWNED BY ticket.id | SELECT nextval('tickets')
    POSTGRESQL | postgresql | ticket_seq INCREMENT BY 50 | SELECT nextval('ticket_seq') - 49
    MARIADB | mysql | ticket_seq | SELECT NEXT VALUE FOR ticket_seq
    H2 | h2 | ticket_id_seq | SELECT NEXT VALUE FOR ticket_id_seq
    """)
  void theApplicationsSequenceMovesPastAGivenKeyButNotPastAGeneratedOne(
      String site, Dialect dialect, String sequence, String next) throws SQLException {
    define(
        site,
        dialect,
        "CREATE TABLE ticket (id bigint PRIMARY KEY);\nCREATE TABLE reply (ticket bigint, FOREIGN KEY (ticket) REFERENCES ticket (id));\nCREATE SEQUENCE "
            + sequence);

    db.insert("ticket", "id", "1");
    db.insert("reply", "ticket", "7");
    db.insert("ticket");

    assertThat(db.rows(next)).containsExactly("8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    id int PRIMARY KEY | NEW.phone = REPLACE(NEW.phone, ' ', '')
    id int PRIMARY KEY | NEW.phone = REPLACE(NEW.phone, ' ', ''), NEW.id = NEW.id + 1
    id int AUTO_INCREMENT PRIMARY KEY | NEW.phone = REPLACE(NEW.phone, ' ', '')
    id int | NEW.phone = REPLACE(NEW.phone, ' ', '')
    """)
  void aRowThatATriggerAdjustsIsFoundAndCleanedUpOnMySql(String key, String change)
      throws SQLException {
    define(
        "MYSQL",
        Dialects.MYSQL,
        "CREATE TABLE contact ("
            + key
            + ", phone varchar(20) NOT NULL);\nCREATE TRIGGER tidy BEFORE INSERT ON contact FOR EACH ROW SET "
            + change);
    db.run("INSERT INTO contact VALUES (5, '555 0100')");
    List<String> before = db.contents();

    assertThat(Sandbox.text(db.insert("contact", "id", "1", "phone", "555 0100"), "phone"))
        .isEqualTo("5550100");
    assertThat(Sandbox.text(db.insert("contact", "phone", "555 0199"), "phone"))
        .isEqualTo("5550199");
    db.page.cleanUp();

    assertThat(db.contents()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MYSQL", "MARIADB"})
  void whatAProcedurePrintsIsNotTakenForItsOutput(String site) throws SQLException {
    define(
        site,
        Dialects.MYSQL,
        "CREATE PROCEDURE add_tax(OUT gross DECIMAL(8,2)) BEGIN SELECT 'adding tax'; SELECT 1, 2; SET gross = 12; END");

    assertThat(RoutineCall.run(db.database, db.schema.routines().get(0), Map.of()))
        .containsEntry("gross", new BigDecimal("12.00"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    POSTGRESQL | ALTER TABLE note ADD tenant int NOT NULL | it has the mandatory column tenant
    MYSQL | ALTER TABLE note ADD tenant int NOT NULL | it has the mandatory column tenant
    POSTGRESQL | ALTER TABLE note RENAME body TO text | it lacks the column body
    H2 | ALTER TABLE note ALTER body SET NOT NULL | BODY is NOT NULL
    MARIADB | ALTER TABLE note MODIFY title varchar(3) NOT NULL | title holds only 3 characters
    POSTGRESQL | ALTER TABLE note ADD FOREIGN KEY (author) REFERENCES note | author refers to note
    POSTGRESQL | DROP TABLE note | there is no such table
    """)
  void aTableThatDiffersOnTheServerSaysHowAndPointsToTheSnapshot(
      Server server, String change, String how) throws SQLException {
    define(
        server.name(),
        server.dialect(),
        "CREATE TABLE note (id int PRIMARY KEY, title varchar(40) NOT NULL, body varchar(9), author int NOT NULL)");
    db.run(change);

    assertThatThrownBy(() -> db.insert("note")).hasMessageContainingAll(how, "fixturegen:snapshot");
  }

  @Test
  void aRefusalByATriggerIsNotBlamedOnTheSchema() throws SQLException {
    define(
        "MYSQL",
        Dialects.MYSQL,
        "CREATE TABLE note (id int AUTO_INCREMENT PRIMARY KEY, a int NOT NULL UNIQUE, b int AS (a) NOT NULL);\nCREATE TRIGGER never BEFORE INSERT ON note FOR EACH ROW SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'closed'");

    assertThatThrownBy(() -> db.insert("note")).hasMessageEndingWith("closed");
  }

  private void define(String site, Dialect dialect, String script) throws SQLException {
    Schema schema = Schemas.clean(Schemas.read(dialect, script));
    if (site.equals("EMBEDDED")) {
      db = Sandbox.embedded(schema, Sandbox.NO_SETTINGS);
    } else {
      scratch = Server.valueOf(site).create();
      scratch.run(script.split(";\n"));
      db = new Sandbox(schema, scratch::connect);
    }
  }
}
