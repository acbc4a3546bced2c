package dev.fixturegen.maven;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.schema.Snapshots;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.settings.crypto.SettingsDecrypter;

/**
 * Writes the schema to a sorted JSON file. Commit it, and builds and IDE refreshes need no
 * database. It reads the named scripts, or else the live database, or else the conventional
 * scripts.
 */
@Mojo(name = "snapshot", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public class SnapshotMojo extends SchemaMojo {
  /** Writes nothing, and fails with a list of the differences when the file is out of date. */
  @Parameter(property = "fixturegen.check", defaultValue = "false")
  private boolean check;

  @Inject
  public SnapshotMojo(SettingsDecrypter decrypter) {
    super(decrypter);
  }

  @Override
  List<Diagnostic> run() throws IOException, DependencyResolutionRequiredException {
    return check
        ? Snapshots.check(schemaRequest(), getLog()::info)
        : Snapshots.write(schemaRequest(), getLog()::info);
  }
}
