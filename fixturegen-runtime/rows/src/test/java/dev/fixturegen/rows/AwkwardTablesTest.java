package dev.fixturegen.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.sql.SQLException;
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
