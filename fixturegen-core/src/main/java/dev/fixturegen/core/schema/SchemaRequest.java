package dev.fixturegen.core.schema;

import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where to look for the schema.
 *
 * @param baseDirectory the project's folder, which holds the conventional script locations
 * @param scripts the files and folders that the user named, if any
 * @param dialect null to detect it
 * @param schemas the schemas to read, or none for all user schemas
 * @param driverClasspath the project's jars, whose drivers come before ours
 */
public record SchemaRequest(
    Path baseDirectory,
    List<Path> scripts,
    Path snapshot,
    @Nullable JdbcLogin login,
    @Nullable Dialect dialect,
    Map<String, String> placeholders,
    List<String> schemas,
    List<Path> driverClasspath) {

  /** A path as the log shows it. */
  String shorten(Path path) {
    return (path.startsWith(baseDirectory) ? baseDirectory.relativize(path) : path).toString();
  }
}
