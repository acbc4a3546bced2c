package dev.fixturegen.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.h2.EmbeddedDatabase;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The embedded database has the rows that migrations leave. */
class MigrationRowsTest {
  private static final String STATUSES =
      """
      CREATE TABLE status (code varchar(10) PRIMARY KEY, label text NOT NULL);
      CREATE TABLE customer (id serial PRIMARY KEY, name text NOT NULL, balance numeric(9, 2) NOT NULL);
      CREATE TABLE purchase (id bigserial PRIMARY KEY, status varchar(10) NOT NULL REFERENCES status, customer int NOT NULL REFERENCES customer);
      CREATE TABLE icon (status varchar(10) PRIMARY KEY REFERENCES status);
      INSERT INTO status VALUES ('NEW', 'Just placed'), ('PAID', 'Paid');
      INSERT INTO customer (name, balance) VALUES ('The bank itself', 0)""";

  private final Logger log = Logger.getLogger(EmbeddedDatabase.class.getName());
  private final List<String> warnings = new ArrayList<>();
  private final Handler listener =
      new Handler() {
        @Override
        public void publish(LogRecord warning) {
          warnings.add(warning.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @BeforeEach
  void listen() {
    log.addHandler(listener);
  }

  @AfterEach
  void stopListening() {
    log.removeHandler(listener);
  }

  /** A real server runs each script too, and must be left with the same rows. */
  @ParameterizedTest
  @CsvSource({"POSTGRESQL, 14", "MARIADB, 9"})
  void areThoseThatTheServerIsLeftWith(Server server, int rows) throws Exception {
    String script = script(server.dialect());
    try (Sandbox embedded = embedded(server.dialect(), script, Map.of())) {
      assertThat(warnings).isEmpty();
      assertThat(embedded.contents()).hasSize(rows);
      try (ScratchDatabase scratch = server.create();
          Sandbox real = new Sandbox(embedded.schema, scratch::connect)) {
        scratch.run(script.strip().split("\n"));
        assertThat(embedded.contents()).isEqualTo(real.contents());
      }
      embedded.assertPromise();
    }
  }

  @Test
  void followTransactSqlWithNoSemicolons() throws Exception {
    try (Sandbox db = embedded(Dialects.SQLSERVER, script(Dialects.SQLSERVER), Map.of())) {
      assertThat(warnings).isEmpty();
      assertThat(db.contents())
          .containsExactlyInAnyOrder(
              "Ref.Kind: 1|Cash|1999-12-31",
              "Ref.Kind: 5|Card, ü|null",
              "Ref.Kind: 6|Cheque|null",
              "Fee: 5|2",
              "Fee: 6|3");
      assertThat(Sandbox.text(db.insert("kind"), "id")).isEqualTo("7");
    }
  }

  @ParameterizedTest
  @CsvSource({"tinyint(1), tinyint(1)", "tinyint(3), tinyint(1)", "tinyint(1), tinyint"})
  void keepTheirNumbersInAKeyOfOneDigit(String parent, String child) throws Exception {
    String script =
        """
        CREATE TABLE reason (id %s PRIMARY KEY, label varchar(9) NOT NULL);
        CREATE TABLE refund (id int PRIMARY KEY, reason %s NOT NULL, FOREIGN KEY (reason) REFERENCES reason (id));
        INSERT INTO reason VALUES (0, 'Late'), (1, 'Broken'), (2, 'Lost');
        INSERT INTO refund VALUES (7, 2);"""
            .formatted(parent, child);

    try (Sandbox db = embedded(Dialects.MYSQL, script, Map.of())) {
      assertThat(db.contents())
          .containsExactly("reason: 0|Late", "reason: 1|Broken", "reason: 2|Lost", "refund: 7|2");
      db.assertPromise();
    }
  }

  @Test
  void includeThoseOfADump() throws Exception {
    String dump =
        "CREATE TABLE public.t (a int, b text);\nCOPY public.t (a, b) FROM stdin;\n1\tit's\\ta;b\n2\t\\N\n\\.\n\nALTER TABLE t ADD c int DEFAULT 3;";

    try (Sandbox db = embedded(Dialects.POSTGRESQL, dump, Map.of())) {
      assertThat(db.contents()).containsExactly("public.t: 1|it's\ta;b|3", "public.t: 2|null|3");
    }
  }

  @Test
  void statementsThatCannotRunAreNamedInOneWarningUnlessTheirTableIsEmpty() throws Exception {
    String script =
        STATUSES
            + ";\nUPDATE status SET label = unheard_of(label);\nUPDATE purchase SET status = unheard_of(id);\nINSERT INTO status SELECT a, b FROM unheard_of();\nDELETE FROM status WHERE code = 'NEW'";

    try (Sandbox db = embedded(Dialects.POSTGRESQL, script, Map.of())) {
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains(".sql:[7,1]", ".sql:[9,1]", "unheard_of")
          .doesNotContain(":[8,1]");
      assertThat(db.rows("SELECT * FROM status")).containsExactly("PAID|Paid");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aGeneratedRowUsesALookupRowButGetsACustomerOfItsOwn(boolean onServer) throws Exception {
    try (ScratchDatabase scratch = (onServer ? Server.POSTGRESQL : Server.H2).create();
        Sandbox db =
            onServer
                ? new Sandbox(read(Dialects.POSTGRESQL, STATUSES), scratch::connect)
                : embedded(Dialects.POSTGRESQL, STATUSES, Map.of())) {
      if (onServer) {
        scratch.run(STATUSES);
      }

      Row purchase = db.insert("purchase");
      List<String> icons =
          Stream.generate(() -> Sandbox.text(db.insert("icon"), "status")).limit(3).toList();

      assertThat(Sandbox.text(purchase, "status")).isIn("NEW", "PAID");
      assertThat(Sandbox.text(purchase, "customer")).isEqualTo("2");
      assertThat(icons.subList(0, 2)).containsExactlyInAnyOrder("NEW", "PAID");
      db.page.cleanUp();
      assertThat(db.contents()).hasSize(3);
    }
  }

  @Test
  void aSettingNamesTheLookupTablesInstead() throws Exception {
    try (Sandbox db = embedded(Dialects.POSTGRESQL, STATUSES, Map.of())) {
      Row purchase =
          db.workspace("named", Settings.of(Map.of("lookupTables", "customers")))
              .insert(db.table("purchase"), Map.of());

      assertThat(Sandbox.text(purchase, "status")).isNotIn("NEW", "PAID");
      assertThat(Sandbox.text(purchase, "customer")).isEqualTo("1");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      INSERT INTO status VALUES ('LOST', 'Lost') | 3 | 1
      insert into CUSTOMER (name, balance) values ('The bank itself', 0) | 2 | 1
      INSERT INTO status VALUES ('NEW', 'New') | 1 | 0
      """)
  void aSeedScriptAddsToThemAndMayRepeatThem(
      String seed, int statuses, int customers, @TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("seed.sql"), seed);

    try (Sandbox db =
        embedded(Dialects.POSTGRESQL, STATUSES, Map.of("seedScript", file.toString()))) {
      assertThat(List.of(db.count("status"), db.count("customer")))
          .containsExactly(statuses, customers);
    }
  }

  @Test
  void aSettingLeavesThemOut() throws Exception {
    try (Sandbox db = embedded(Dialects.POSTGRESQL, STATUSES, Map.of("migrationRows", "false"))) {
      assertThat(db.contents()).isEmpty();
    }
  }

  private static Sandbox embedded(Dialect dialect, String script, Map<String, String> settings)
      throws SQLException {
    return Sandbox.embedded(read(dialect, script), Settings.of(settings));
  }

  /** Through JSON, as the build hands it to the tests. */
  private static Schema read(Dialect dialect, String script) {
    return SchemaJson.read(SchemaJson.write(Schemas.clean(Schemas.read(dialect, script))));
  }

  private static String script(Dialect dialect) throws IOException {
    return Files.readString(Path.of("src/test/resources/rows/history-" + dialect.name() + ".sql"));
  }
}
