package dev.fixturegen.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.schema.Clients;
import dev.fixturegen.db.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;

/** Checks T-SQL syntax with sqlfluff, since no SQL Server runs with the tests. */
public final class SqlFluff {
  private SqlFluff() {}

  /** Skips the calling test where the tool is absent. A file for each statement is quickest. */
  public static void assertValid(Collection<String> statements, Path folder)
      throws IOException, InterruptedException {
    Shared.require(Clients.isInstalled("sqlfluff"), "sqlfluff is not installed");
    assertThat(statements).isNotEmpty();
    for (String statement : statements) {
      Files.writeString(
          Files.createTempFile(folder, "sent", ".sql"), statement.replace("?", "@p") + "\n");
    }
    Process check =
        new ProcessBuilder(
                "sqlfluff", "parse", "--dialect", "tsql", "--templater", "raw", folder.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(check.getInputStream().readAllBytes(), UTF_8).lines())
        .filteredOn(line -> line.contains("PRS") || line.contains("Skipping"))
        .isEmpty();
    assertThat(check.waitFor()).isZero();
  }
}
