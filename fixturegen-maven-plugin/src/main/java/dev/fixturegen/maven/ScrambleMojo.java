package dev.fixturegen.maven;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.sample.ScrambleRequest;
import dev.fixturegen.core.sample.Scrambler;
import dev.fixturegen.core.sample.copy.Overwrite;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/**
 * Copies a masked sample of production data, closed under its foreign keys, to the sample database.
 * The masks are keyed by the environment variable {@code FIXTUREGEN_SECRET}.
 */
@Mojo(name = "scramble", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public class ScrambleMojo extends SampleMojo {
  /** The database to copy from, such as {@code jdbc:postgresql://replica/bank}. It is only read. */
  @Parameter(property = "fixturegen.source.url")
  private @Nullable String sourceUrl;

  /** Who signs in to the source. */
  @Parameter(property = "fixturegen.source.user")
  private @Nullable String sourceUser;

  /**
   * The {@code <server>} in settings.xml with the source's user and password. Without it the
   * password comes from {@code FIXTUREGEN_SOURCE_PASSWORD}.
   */
  @Parameter(property = "fixturegen.source.serverId")
  private @Nullable String sourceServerId;

  /** The file that selects the rows and masks the columns. */
  @Parameter(
      property = "fixturegen.rules",
      defaultValue = "${project.basedir}/src/test/fixturegen/scramble.wiki")
  private File rules;

  /**
   * Drafts the rules that the file lacks, from the source's schema and counts of its rows, and
   * copies nothing.
   */
  @Parameter(property = "fixturegen.suggest", defaultValue = "false")
  private boolean suggest;

  /**
   * Replaces the rows of an earlier sample. The source, its primary and its replicas are never
   * written.
   */
  @Parameter(property = "fixturegen.overwrite", defaultValue = "false")
  private boolean overwrite;

  /**
   * The target database's name, such as {@code bank_test}. It allows rows that are no sample to be
   * replaced.
   */
  @Parameter(property = "fixturegen.overwriteDatabase")
  private @Nullable String overwriteDatabase;

  @Inject
  public ScrambleMojo(SettingsDecrypter decrypter) {
    super(decrypter);
  }

  @Override
  List<Diagnostic> run() throws IOException, DependencyResolutionRequiredException {
    JdbcLogin source =
        login("source", sourceUrl, sourceUser, sourceServerId)
            .orElseThrow(
                () -> new BuildException("There is no source. Set fixturegen.source.url."));
    Scrambler scrambler =
        new Scrambler(
            new ScrambleRequest(rules.toPath(), source, schemas(), classpath()), getLog()::info);
    if (suggest) {
      return scrambler.suggest();
    }
    JdbcLogin target =
        sample()
            .orElseThrow(
                () -> new BuildException("There is no target. Set fixturegen.sample.url."));
    // It is no property, since those end up in poms and test reports.
    String secret = Objects.toString(System.getenv("FIXTUREGEN_SECRET"), "");
    return scrambler.scramble(
        target, secret, new Overwrite(overwrite, Objects.toString(overwriteDatabase, "").strip()));
  }
}
