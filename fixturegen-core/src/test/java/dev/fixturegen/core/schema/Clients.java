package dev.fixturegen.core.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.TextFiles;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import dev.fixturegen.rows.testing.Shared;
import dev.fixturegen.rows.testing.SqlServerBatches;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs scripts through a database's own command-line client, and dumps with its own tool. */
public final class Clients {
  /** The statements with which a public script would leave the scratch database. */
  private static final Pattern CHOICE_OF_DATABASE =
      Pattern.compile(
          "(?im)^(?:(?:DROP|CREATE) DATABASE|(?:DROP SCHEMA IF EXISTS|CREATE SCHEMA) sakila|USE"
              + " |\\\\c ).*$");

  private Clients() {}

  /** Runs the script in the scratch database, whichever database it names itself. */
  public static void load(Server server, ScratchDatabase database, Path script)
      throws IOException, SQLException {
    String sql =
        CHOICE_OF_DATABASE
            .matcher(TextFiles.read(script))
            .replaceAll("")
            .replace("sakila.", "")
            .replaceAll("(TO|FROM) postgres;", "$1 CURRENT_USER;");
    switch (server) {
      case POSTGRESQL, POSTGRESQL18 ->
          run(database, sql, "psql", "--quiet", "--no-psqlrc", postgresqlUri(database));
      case MARIADB, MYSQL -> run(database, sql, mariadbCommand("mysql", database));
      case H2 -> database.run(sql);
      case SQLSERVER -> database.run(SqlServerBatches.all(sql).toArray(String[]::new));
    }
  }

  /** What pg_dump or mysqldump writes, data included. */
  public static String dump(Server server, ScratchDatabase database) throws IOException {
    return server == Server.POSTGRESQL
        ? run(database, "", "pg_dump", "--clean", "--if-exists", postgresqlUri(database))
        : run(database, "", mariadbCommand("mysqldump", database, "--routines", "--databases"));
  }

  private static String postgresqlUri(ScratchDatabase database) {
    return database.url().substring("jdbc:".length());
  }

  private static String[] mariadbCommand(String tool, ScratchDatabase database, String... options) {
    URI uri = URI.create(database.url().substring("jdbc:".length()));
    List<String> command =
        new ArrayList<>(
            List.of(
                tool,
                "--protocol=tcp",
                "--default-character-set=utf8mb4",
                "--host=" + uri.getHost()));
    command.add("--port=" + (uri.getPort() < 0 ? 3306 : uri.getPort()));
    parameter(database, "user").ifPresent(user -> command.add("--user=" + user));
    command.addAll(List.of(options));
    command.add(uri.getPath().substring(1));
    return command.toArray(String[]::new);
  }

  private static Optional<String> parameter(ScratchDatabase database, String name) {
    return Pattern.compile("[?&]" + name + "=([^&]*)")
        .matcher(database.url())
        .results()
        .map(m -> m.group(1))
        .findFirst();
  }

  private static String run(ScratchDatabase database, String input, String... command)
      throws IOException {
    Shared.require(isInstalled(command[0]), command[0] + " is not installed");
    Path script = Files.writeString(Files.createTempFile("script", ".sql"), input);
    Path errors = Files.createTempFile("errors", ".txt");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectInput(script.toFile()).redirectError(errors.toFile());
      parameter(database, "password")
          .ifPresent(password -> builder.environment().put("MYSQL_PWD", password));
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.onExit().join().exitValue();
      assertThat(Files.readString(errors)).doesNotContain("ERROR");
      assertThat(status).as(Files.readString(errors)).isZero();
      return output;
    } finally {
      Files.delete(script);
      Files.delete(errors);
    }
  }

  public static boolean isInstalled(String tool) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(
            folder ->
                new File(folder, tool).canExecute()
                    || new File(folder, tool + ".exe").canExecute());
  }
}
