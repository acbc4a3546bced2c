package dev.fixturegen.rows.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The T-SQL that the product sends, kept as text because no SQL Server runs with the tests. */
public final class Pinned {
  /** {@code SqlServerSyntaxTest} parses every file here. */
  public static final Path FOLDER = Path.of("src/test/resources/sqlserver");

  private Pinned() {}

  /** Compares the batches with the file. They are also left in {@code target}, to diff or copy. */
  public static void assertSame(String file, List<String> batches) throws IOException {
    String actual = String.join("\nGO\n", batches) + "\n";
    Files.writeString(Files.createDirectories(Path.of("target/sqlserver")).resolve(file), actual);
    assertThat(actual).isEqualTo(Files.readString(FOLDER.resolve(file)));
  }
}
