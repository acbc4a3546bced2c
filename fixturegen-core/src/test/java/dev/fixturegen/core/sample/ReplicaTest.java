package dev.fixturegen.core.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.sample.copy.Overwrite;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.testing.Shared;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts a MariaDB primary and its replica, each on a free port of loopback. */
class ReplicaTest {
  private static final Path SERVER = Path.of("/usr/sbin/mariadbd");

  @TempDir private Path folder;
  private final List<Process> servers = new ArrayList<>();

  @AfterEach
  void stop() throws InterruptedException {
    for (Process server : servers) {
      server.destroyForcibly().waitFor();
    }
  }

  @Test
  void neitherIsWrittenWithTheOtherAsTheSourceEvenWhenItIsNamed() throws Exception {
    Shared.require(Files.isExecutable(SERVER), SERVER + " is absent");
    int primary = start(1);
    int replica = start(2);
    ask(
        replica,
        "CHANGE MASTER TO MASTER_HOST = '127.0.0.1', MASTER_PORT = "
            + primary
            + ", MASTER_USER = 'root'",
        "START SLAVE");
    String written =
        ask(
            primary,
            "CREATE DATABASE bank",
            "CREATE TABLE bank.account (id INT PRIMARY KEY)",
            "INSERT INTO bank.account VALUES (1), (2)",
            "CREATE USER reader@localhost",
            "GRANT SELECT ON bank.* TO reader@localhost",
            "SELECT @@gtid_binlog_pos");
    assertThat(ask(replica, "SELECT MASTER_GTID_WAIT('" + written + "', 60)")).isEqualTo("0");
    Bank bank = new Bank(folder);
    Files.writeString(bank.rules, "|sample|\n|table|limit|\n|account|1|\n");

    for (List<Integer> ports : List.of(List.of(replica, primary), List.of(primary, replica))) {
      assertThatThrownBy(
              () ->
                  bank.scrambler(url(ports.get(0), "bank", "reader"))
                      .scramble(
                          new JdbcLogin(url(ports.get(1), "bank", "root"), null, null),
                          "",
                          new Overwrite(true, "bank")))
          .hasMessageStartingWith("The target is the source's primary or replica");
      assertThat(ask(ports.get(1), "SELECT COUNT(*) FROM bank.account")).isEqualTo("2");
    }

    // A stranger that has the primary's number by chance.
    int stranger = start(1);
    ask(stranger, "CREATE DATABASE bank");
    assertThat(
            bank.scramble(
                Files.readString(bank.rules),
                url(replica, "bank", "reader"),
                url(stranger, "bank", "root")))
        .isEmpty();
  }

  private int start(int id) throws Exception {
    Path home = Files.createTempDirectory(folder, "server");
    List<String> options =
        List.of(
            "--no-defaults",
            "--datadir=" + home.resolve("data"),
            "--user=" + System.getProperty("user.name"),
            "--innodb-log-file-size=8M",
            "--innodb-flush-method=nosync");
    assertThat(
            launch(
                    home,
                    "mariadb-install-db",
                    options,
                    "--auth-root-authentication-method=normal",
                    "--skip-test-db")
                .waitFor())
        .isZero();
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Process server =
        launch(
            home,
            SERVER.toString(),
            options,
            "--bind-address=127.0.0.1",
            "--port=" + port,
            "--socket=socket",
            "--log-bin=log",
            "--server-id=" + id);
    servers.add(server);
    while (!Files.readString(home.resolve("output")).contains("ready for connections")) {
      assertThat(server.waitFor(50, TimeUnit.MILLISECONDS))
          .as(Files.readString(home.resolve("output")))
          .isFalse();
    }
    return port;
  }

  private static Process launch(Path home, String program, List<String> options, String... more)
      throws IOException {
    return new ProcessBuilder(
            Stream.of(Stream.of(program), options.stream(), Stream.of(more))
                .flatMap(words -> words)
                .toList())
        .redirectErrorStream(true)
        .redirectOutput(home.resolve("output").toFile())
        .start();
  }

  /** Runs the statements, and gives the value of the last one if that is a query. */
  private static String ask(int port, String... statements) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url(port, "", "root"));
        Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
      ResultSet row = statement.getResultSet();
      return row != null && row.next() ? row.getString(1) : "";
    }
  }

  private static String url(int port, String database, String user) {
    return "jdbc:mariadb://127.0.0.1:%d/%s?user=%s".formatted(port, database, user);
  }
}
