package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.TextFiles;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Copies a database with the client programs on the PATH, while others go on using it. */
record PostgresDump(PostgresUrl url, String user, int serverVersion) {
  private static final Pattern VERSION = Pattern.compile("\\) (\\d+)");

  /** Whether they are there, and as new as the server. */
  boolean isAvailable() {
    try {
      Process process =
          new ProcessBuilder("pg_dump", "--version").redirectErrorStream(true).start();
      Matcher version =
          VERSION.matcher(
              new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
      return version.find() && Integer.parseInt(version.group(1)) >= serverVersion;
    } catch (IOException e) {
      return false;
    }
  }

  /** Only a superuser can give each object its original owner. */
  void restoreInto(String copy, boolean keepsOwners) throws SQLException {
    if (!isAvailable()) {
      throw new SQLException(
          "Change that, or put pg_dump and pg_restore of version %d or later on the PATH."
              .formatted(serverVersion));
    }
    ProcessBuilder dump =
        client("pg_dump", url.database(), "--format=custom", "--compress=0", "--no-subscriptions");
    ProcessBuilder restore = client("pg_restore", copy, "--exit-on-error", "--no-comments");
    if (!keepsOwners) {
      restore.command().addAll(List.of("--no-owner", "--no-privileges"));
    }
    try {
      Path errors = Files.createTempFile("fixturegen", ".log");
      try {
        run(dump, restore, errors.toFile());
      } finally {
        Files.delete(errors);
      }
    } catch (IOException e) {
      throw new SQLException("Dumping it failed: " + url.login().hide(e.getMessage()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SQLException("Dumping it was interrupted.", e);
    }
  }

  private static void run(ProcessBuilder dump, ProcessBuilder restore, File errors)
      throws IOException, InterruptedException {
    ProcessBuilder.Redirect log = ProcessBuilder.Redirect.appendTo(errors);
    boolean failed = false;
    for (Process process :
        ProcessBuilder.startPipeline(
            List.of(dump.redirectError(log), restore.redirectError(log).redirectOutput(log)))) {
      failed |= process.waitFor() != 0;
    }
    if (failed) {
      throw new IOException(TextFiles.read(errors.toPath()).lines().findFirst().orElse(""));
    }
  }

  /** The password goes by the environment, which other users cannot list. */
  private ProcessBuilder client(String program, String database, String... options) {
    String uri =
        "postgresql://%s/%s"
            .formatted(
                url.hosts().isEmpty() ? "localhost" : url.hosts(),
                URLEncoder.encode(database, StandardCharsets.UTF_8).replace("+", "%20"));
    ProcessBuilder client = new ProcessBuilder(program, "--no-password", "--dbname=" + uri);
    client.command().addAll(List.of(options));
    Map<String, String> environment = client.environment();
    environment.keySet().removeAll(List.of("PGHOSTADDR", "PGPORT", "PGSERVICE"));
    environment.put("PGUSER", user);
    url.parameter("password")
        .or(() -> Optional.ofNullable(url.login().password()))
        .ifPresent(password -> environment.put("PGPASSWORD", password));
    url.parameter("ssl")
        .filter("true"::equals)
        .ifPresent(on -> environment.put("PGSSLMODE", "verify-full"));
    for (String name : List.of("sslmode", "sslrootcert", "sslcert", "sslkey")) {
      url.parameter(name)
          .ifPresent(value -> environment.put("PG" + name.toUpperCase(Locale.ROOT), value));
    }
    return client;
  }
}
