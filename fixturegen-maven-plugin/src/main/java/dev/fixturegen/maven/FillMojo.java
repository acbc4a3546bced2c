package dev.fixturegen.maven;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.project.ProjectClasses;
import dev.fixturegen.core.sample.FillRequest;
import dev.fixturegen.core.sample.Filler;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/**
 * Adds rows to each insert table that has a header and none: rows of the sample, or generated ones
 * where no sample is set. {@code fixturegen.seed} chooses them.
 */
@Mojo(name = "fill", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public class FillMojo extends SampleMojo {
  /** The wiki's root folder, as for the {@code generate} goal. */
  @Parameter(property = "fixturegen.wikiDirectory")
  private @Nullable File wikiDirectory;

  /** How many rows each table gets. */
  @Parameter(property = "fixturegen.rows", defaultValue = "15")
  private int rows;

  /** Shows the rows, and changes no page. */
  @Parameter(property = "fixturegen.dryRun", defaultValue = "false")
  private boolean dryRun;

  @Inject
  public FillMojo(SettingsDecrypter decrypter) {
    super(decrypter);
  }

  @Override
  List<Diagnostic> run() throws IOException, DependencyResolutionRequiredException {
    ProjectLayout layout = new ProjectLayout(project);
    Path wiki =
        layout
            .wiki(wikiDirectory)
            .orElseThrow(() -> new BuildException("There is no wiki. Set wikiDirectory."));
    Path generated =
        Path.of(project.getBuild().getDirectory(), "generated-test-sources", "fixturegen");
    ProjectClasses classes = new ProjectClasses(layout.handWrittenRoots(generated), classpath());
    return Filler.fill(
        new FillRequest(
            wiki,
            schemaRequest(),
            classes::contains,
            settings(),
            sample().orElse(null),
            rows,
            dryRun),
        getLog()::info);
  }
}
