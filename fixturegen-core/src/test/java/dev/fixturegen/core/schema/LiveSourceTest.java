package dev.fixturegen.core.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LiveSourceTest {
  @TempDir private Path folder;

  /** The drivers wait at the same time, so that the test takes their ten seconds once. */
  @Test
  @Timeout(60)
  void aServerThatNeverAnswersIsGivenUpOnAndTheOfflineRoutesAreNamed() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"))) {
      List<CompletableFuture<Throwable>> attempts =
          Stream.of(
                  "postgresql://%s/bank?password=hunter2",
                  "mariadb://%s/bank?password=hunter2", "sqlserver://%s;password=hunter2")
              .map(form -> source("jdbc:" + form.formatted("127.0.0.1:" + silent.getLocalPort())))
              .map(
                  source ->
                      CompletableFuture.supplyAsync(
                          () -> catchThrowable(source::read), work -> new Thread(work).start()))
              .toList();

      assertThat(attempts)
          .allSatisfy(
              attempt ->
                  assertThat(attempt.join())
                      .hasMessageContainingAll(
                          "Cannot connect to jdbc:", "<schemaScripts>", "fixturegen:snapshot")
                      .hasMessageNotContaining("hunter2")
                      .hasNoCause());
      assertThat(attempts.get(1).join()).hasMessageContaining("no answer within 10 s");
    }
  }

  @Test
  void aUrlWithNoDriverSaysWhereToAddOne() {
    assertThatThrownBy(source("jdbc:other:bank")::read)
        .hasMessageContaining("add its driver to the dependencies of the project or the plugin");
  }

  @Test
  void aMistypedH2FileIsNotCreated() {
    assertThatThrownBy(source("jdbc:h2:" + folder.resolve("bnak"))::read)
        .hasMessageStartingWith("Cannot connect");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDriverComesFromTheProjectsClasspath() throws Exception {
    Project project =
        new Project(folder)
            .file(
                "src/test/java/Wrapper.java",
                """
            import java.sql.*;
            import java.util.Properties;

            public class Wrapper extends org.h2.Driver {
              public boolean acceptsURL(String url) { return url.startsWith("jdbc:wrapper:"); }
              public Connection connect(String url, Properties login) throws SQLException {
                return super.connect("jdbc:h2:mem:;INIT=CREATE TABLE wrapped (a INT)", login);
              }
            }
            """)
            .file("target/test-classes/META-INF/services/java.sql.Driver", "Missing\nWrapper\n")
            .build();
    Path h2 =
        Path.of(org.h2.Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());

    assertThat(
            Outline.tableNames(
                source("jdbc:wrapper:bank", project.path("target/test-classes"), h2)
                    .read()
                    .value()))
        .containsExactly("PUBLIC.WRAPPED");
  }

  @Test
  void theProjectsDriverComesBeforeOursAndAnUntrustedCertificateIsExplained() throws Exception {
    Project project =
        new Project(folder)
            .file(
                "src/test/java/Older.java",
                """
      public class Older extends org.h2.Driver {
        public boolean acceptsURL(String url) { return url.startsWith("jdbc:sqlserver:"); }
        public java.sql.Connection connect(String url, java.util.Properties login) throws java.sql.SQLException {
          throw new java.sql.SQLException("The project's own, with " + login + " for " + url + ": PKIX path building failed.");
        }
      }
      """)
            .file("target/test-classes/META-INF/services/java.sql.Driver", "Older")
            .build();
    Path h2 =
        Path.of(org.h2.Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());

    assertThatThrownBy(
            source("jdbc:sqlserver://127.0.0.1:1", project.path("target/test-classes"), h2)::read)
        .hasMessageContainingAll(
            "The project's own, with {} for jdbc:sqlserver://127.0.0.1:1:",
            "trustServerCertificate=true");
  }

  @ParameterizedTest
  @EnumSource
  void theFingerprintChangesWithTheSchemaAndNotWithItsRows(Server server) throws Exception {
    try (ScratchDatabase database = server.create()) {
      database.run("CREATE TABLE t (a INT)");
      SchemaSource source = source(database.url());
      String first = source.fingerprint();

      database.run("INSERT INTO t VALUES (1)");
      assertThat(source.fingerprint()).isEqualTo(first);
      database.run("ALTER TABLE t ADD CONSTRAINT positive CHECK (a > 0)");
      assertThat(source.fingerprint()).isNotEqualTo(first);
    }
  }

  private SchemaSource source(String url, Path... classpath) {
    JdbcLogin login = new JdbcLogin(url, null, null);
    return SchemaSource.locate(
            new SchemaRequest(
                folder,
                List.of(),
                folder.resolve("none"),
                login,
                null,
                Map.of(),
                List.of(),
                List.of(classpath)))
        .orElseThrow();
  }
}
