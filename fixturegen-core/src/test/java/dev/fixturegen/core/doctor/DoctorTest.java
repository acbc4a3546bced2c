package dev.fixturegen.core.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DoctorTest {
  private static final String SHOP =
      "CREATE TABLE shop (id INT PRIMARY KEY, name VARCHAR(20) NOT NULL UNIQUE)";
  private static final String SALE =
      "CREATE TABLE sale (id INT PRIMARY KEY, shop_id INT NOT NULL, FOREIGN KEY (shop_id) REFERENCES shop (id))";
  private static final List<Path> DRIVERS =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(Path::of)
          .toList();

  @TempDir Path folder;
  private Map<String, String> settings = Map.of();
  private final List<String> log = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(Server.class)
  void passesASoundServerAndLeavesItAsItWas(Server server) throws Exception {
    try (ScratchDatabase database = server.create()) {
      database.run(SHOP, SALE, "INSERT INTO shop VALUES (1, 'Bakery')");

      assertThat(failures(database.url(), SHOP + ";" + SALE, DRIVERS)).isEmpty();

      assertThat(log)
          .contains("2/2 tables take a row")
          .noneMatch(line -> line.startsWith("Warning"));
      assertThat(database.rows("SELECT id FROM shop UNION ALL SELECT id FROM sale"))
          .containsExactly("1");
    }
  }

  @Test
  void namesEachFailureWithItsRemedyAndQuotesNoData() throws Exception {
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      database.run(
          SHOP,
          SALE,
          "INSERT INTO shop VALUES (1, 'Secret Bakery')",
          "CREATE TABLE audit (id INT)",
          "CREATE TABLE ledger (id INT PRIMARY KEY)",
          "CREATE TABLE odd (code TEXT NOT NULL CONSTRAINT hashed CHECK (md5(code) = 'x'))",
          "CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'closed by %', (SELECT name FROM shop); END $$",
          "CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO audit VALUES (1); RETURN NEW; END $$",
          "CREATE TRIGGER closed BEFORE INSERT ON ledger FOR EACH ROW EXECUTE FUNCTION refuse()",
          "CREATE TRIGGER noted AFTER INSERT ON sale FOR EACH ROW EXECUTE FUNCTION note()");

      assertThat(failures(database.url() + "&password=hush", null, DRIVERS))
          .satisfiesExactly(
              ledger -> assertThat(ledger).contains("ledger takes no row. A trigger", "P0001"),
              odd -> assertThat(odd).contains("odd takes no row", "fixturegen.fill", "hashed"));

      assertThat(log).contains("3/5 tables take a row");
      assertThat(log + report()).doesNotContain("Secret Bakery", "hush");
      assertThat(database.rows("SELECT * FROM audit")).isEmpty();
    }
  }

  @Test
  void namesTheRightsThatAreMissing() throws Exception {
    String user = "doctor_" + UUID.randomUUID().toString().substring(0, 8);
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      database.run(
          SHOP,
          SALE,
          "CREATE TABLE till (id INT PRIMARY KEY)",
          "CREATE ROLE " + user,
          "GRANT SELECT, INSERT ON shop TO " + user,
          "GRANT ALL ON sale TO " + user,
          "GRANT SELECT, UPDATE, DELETE ON till TO " + user);
      try {
        assertThat(failures(database.url() + "&options=-c%20role=" + user, null, DRIVERS))
            .satisfiesExactly(
                sale ->
                    assertThat(sale)
                        .contains("sale takes a row, but it or a parent of it cannot be removed"),
                shop -> assertThat(shop).contains("Grant DELETE"),
                till -> assertThat(till).contains("Grant INSERT"));
        assertThat(database.rows("SELECT id FROM shop")).isEmpty();
      } finally {
        database.run("DROP OWNED BY " + user, "DROP ROLE " + user);
      }
    }
  }

  @Test
  void withADatabaseOfItsOwnItTriesACopy() throws Exception {
    settings = Map.of("isolation", "own");
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      database.run("CREATE TABLE shop (id SERIAL PRIMARY KEY)");

      assertThat(failures(database.url(), null, DRIVERS)).isEmpty();

      assertThat(log).contains("1/1 tables take a row");
      assertThat(database.rows("SELECT is_called FROM shop_id_seq")).containsExactly("f");
    }
  }

  @Test
  void checksEachFurtherDatabaseThatHasAServer() throws Exception {
    try (ScratchDatabase main = Server.H2.create();
        ScratchDatabase reports = Server.POSTGRESQL.create()) {
      main.run(SHOP);
      reports.run(
          "CREATE TABLE day (id serial PRIMARY KEY); CREATE TABLE total (day int REFERENCES day)");
      settings =
          Map.of(
              "database.reports.jdbc.url",
              reports.url(),
              "database.reports.isolation",
              "own",
              "database.lost.jdbc.url",
              "jdbc:h2:" + folder.resolve("absent"),
              "database.embedded.schemaScripts",
              "embedded.sql");

      assertThat(failures(main.url(), null, DRIVERS))
          .singleElement()
          .asString()
          .contains("Check fixturegen.database.lost.jdbc.url");
      assertThat(log)
          .containsSubsequence(
              "1/1 tables take a row", "Database reports:", "2/2 tables take a row")
          .doesNotContain("Database embedded:");
      assertThat(reports.rows("SELECT is_called FROM day_id_seq")).containsExactly("f");
    }
  }

  @Test
  void saysSoIfOnlyAFurtherDatabaseIsChecked() throws Exception {
    try (ScratchDatabase reports = Server.H2.create()) {
      reports.run(SHOP);
      settings = Map.of("database.reports.jdbc.url", reports.url());

      assertThat(failures(null, null, DRIVERS)).isEmpty();
      assertThat(report()).contains("The main database is not checked", "1/1 tables take a row");
    }
  }

  @Test
  void comparesTheSchemaInUseWithTheServers() throws Exception {
    try (ScratchDatabase database = Server.H2.create()) {
      database.run(
          "CREATE TABLE shop (id INT PRIMARY KEY, name VARCHAR(20), city VARCHAR(9))",
          "CREATE TABLE till (id INT)");

      assertThat(
              failures(
                  database.url(),
                  SHOP + ";" + SALE + "; CREATE TABLE till (id INT, cash INT)",
                  DRIVERS))
          .anyMatch(line -> line.contains("SALE is not on the server"))
          .anyMatch(line -> line.contains("no column TILL.CASH"));
      assertThat(report()).contains("lacks SHOP.CITY", "SHOP.NAME is", "The keys of SHOP");
    }
  }

  @Test
  void missesADriverThatOnlyThePluginHas() throws Exception {
    try (ScratchDatabase database = Server.H2.create()) {
      database.run(SHOP);

      assertThat(failures(database.url(), null, List.of()))
          .singleElement()
          .asString()
          .contains("no driver");
    }
  }

  @Test
  void reportsAServerThatCannotBeReachedWithoutItsAddress() throws Exception {
    assertThat(failures("jdbc:h2:" + folder.resolve("absent"), null, DRIVERS))
        .singleElement()
        .asString()
        .contains("Cannot connect");
    assertThat(report()).doesNotContain("absent");
  }

  private List<String> failures(String url, String script, List<Path> classpath)
      throws IOException {
    List<Path> scripts =
        script == null
            ? List.of()
            : List.of(Files.writeString(folder.resolve("schema.sql"), script));
    SchemaRequest schema =
        new SchemaRequest(
            folder,
            scripts,
            folder.resolve("schema.json"),
            url == null ? null : new JdbcLogin(url, null, null),
            null,
            Map.of(),
            List.of(),
            classpath);
    Checkup checkup =
        new Doctor(
                new DoctorRequest(schema, Settings.of(settings), folder, folder.resolve("report")),
                log::add,
                line -> {})
            .examine();
    List<String> failures = report().lines().filter(line -> line.startsWith("FAILED")).toList();
    assertThat(failures).hasSize(checkup.failures());
    return failures;
  }

  private String report() throws IOException {
    return Files.readString(folder.resolve("report"));
  }
}
