package dev.fixturegen.maven;

import dev.fixturegen.core.schema.catalog.JdbcLogin;
import java.io.IOException;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/** The parameters that say where the sample is, for the goals that write and read it. */
abstract class SampleMojo extends SchemaMojo {
  /**
   * The sample database: one of the source's kind, or an H2 file such as {@code
   * jdbc:h2:./sample/bank}.
   */
  @Parameter(property = "fixturegen.sample.url")
  private @Nullable String sampleUrl;

  /** Who signs in to the sample. */
  @Parameter(property = "fixturegen.sample.user")
  private @Nullable String sampleUser;

  /**
   * The {@code <server>} in settings.xml with the sample's user and password. Without it the
   * password comes from {@code FIXTUREGEN_SAMPLE_PASSWORD}.
   */
  @Parameter(property = "fixturegen.sample.serverId")
  private @Nullable String sampleServerId;

  SampleMojo(SettingsDecrypter decrypter) {
    super(decrypter);
  }

  final Optional<JdbcLogin> sample() throws IOException {
    return login("sample", sampleUrl, sampleUser, sampleServerId);
  }
}
