package dev.fixturegen.rows.internal.isolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.h2.api.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The embedded database is a JVM's own already, so it is reset where it stands. */
public class EmbeddedResetTest {
  /** Lets no row go. */
  public static class Forever implements Trigger {
    @Override
    public void fire(Connection connection, Object[] before, Object[] after) throws SQLException {
      throw new SQLException("never");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sqlserver  | CREATE TABLE Card (Id INT IDENTITY PRIMARY KEY, N INT, Version ROWVERSION, Twice AS 2 * N) CREATE UNIQUE INDEX u ON Card (N) WHERE N > 0
      postgresql | CREATE TABLE card (id serial PRIMARY KEY, n int, value int[])
      mysql      | CREATE TABLE card (id int AUTO_INCREMENT PRIMARY KEY, n int)
      """)
  void itIsResetInEachDialectAndReachedByItsUrl(Dialect dialect, String script) throws Exception {
    try (OwnRun run = new OwnRun(Schemas.clean(Schemas.read(dialect, script)), "");
        PlainConnection application = new PlainConnection(new Login(run.url(), "sa", ""))) {
      run.session.beginPage("SuiteSetUp");
      application.run("CREATE SEQUENCE numbers");
      application.run(
          "CREATE TRIGGER forever BEFORE DELETE ON card FOR EACH ROW CALL '"
              + Forever.class.getName()
              + "'");
      application.run("INSERT INTO card (n) VALUES (1)");
      run.session.keepPageForSuite();
      List<String> start = OwnRun.contents(application, "card");

      for (int page = 0; page < 2; page++) {
        run.session.beginPage("Page");
        assertThat(OwnRun.contents(application, "card")).isEqualTo(start);
        application.run(
            "UPDATE card SET n = 5; INSERT INTO card (n) VALUES (NEXT VALUE FOR numbers)");
        assertThat(application.pairs("SELECT id, n FROM card"))
            .isEqualTo(Map.of("1", "5", "2", "1"));
        assertThatThrownBy(() -> application.run("DELETE FROM card")).hasMessageContaining("never");
      }
    }
  }

  @Test
  void oneThatIsKeptOutlastsItsRunInAFile() throws Exception {
    Schema schema =
        Schemas.clean(
            Schemas.read(
                Dialects.SQLSERVER,
                "CREATE TABLE Card (Id INT IDENTITY PRIMARY KEY, N INT CHECK (N IN (1, 7)))"));
    String url;
    try (OwnRun run = new OwnRun(schema, "", "cleanup", "keep");
        PlainConnection application = run.application()) {
      url = run.url();
      run.page(application, "INSERT INTO Card (N) VALUES (7)");
    }

    try (PlainConnection later = new PlainConnection(new Login(url, null, null))) {
      assertThat(url).startsWith("jdbc:h2:file:");
      assertThat(later.column("SELECT N FROM Card")).containsExactly("7");
    }
  }
}
