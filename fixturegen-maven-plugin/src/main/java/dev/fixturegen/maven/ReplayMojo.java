package dev.fixturegen.maven;

import dev.fixturegen.core.diagnostic.BuildException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a browser test up to a step, and leaves application, clock and database in that state to be
 * explored by hand. Enter or Ctrl+C cleans up. The report shows this command for every step.
 *
 * <pre>
 * mvn fixturegen:replay -Dfixturegen.page=ApprovalSuite.RequestIsApproved -Dfixturegen.step=12
 * </pre>
 */
@Mojo(
    name = "replay",
    requiresDependencyResolution = ResolutionScope.TEST,
    requiresDirectInvocation = true,
    threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public class ReplayMojo extends AbstractMojo {
  private static final String PROGRAM = "dev.fixturegen.web.internal.replay.Replay";

  /** The full path of a wiki page, or a JUnit test as {@code com.acme.OrderTest#method}. */
  @Parameter(property = "fixturegen.page", required = true)
  private String page;

  /** The number of the last step to take. By default the test is held at its end. */
  @Parameter(property = "fixturegen.step")
  private @Nullable Integer step;

  /** The wiki's root folder, as for the {@code generate} goal. */
  @Parameter(property = "fixturegen.wikiDirectory")
  private @Nullable File wikiDirectory;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  private final ToolchainManager toolchains;
  private final RepositorySystem repositories;

  @Inject
  public ReplayMojo(ToolchainManager toolchains, RepositorySystem repositories) {
    this.toolchains = toolchains;
    this.repositories = repositories;
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (step != null && step < 1) {
      throw new MojoFailureException("fixturegen.step is " + step + ". Steps are numbered from 1.");
    } else if (runtime().dependency("fixturegen-web").isEmpty()) {
      withoutBrowserSteps();
      return;
    }
    try {
      List<String> arguments =
          List.of(wiki(), page, String.valueOf(step == null ? Integer.MAX_VALUE : step));
      if (new TestProcess(runtime()).run(classpath(), PROGRAM, arguments) != 0) {
        throw new MojoFailureException(page + " cannot be replayed. The lines above say why.");
      }
    } catch (BuildException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException | DependencyResolutionRequiredException | ArtifactResolutionException e) {
      throw new MojoExecutionException(e.toString(), e);
    }
  }

  /** In a reactor, the test is another module's. */
  private void withoutBrowserSteps() throws MojoFailureException {
    String problem =
        project.getArtifactId()
            + " does not depend on fixturegen-web, so it has nothing to replay.";
    if (session.getProjects().size() == 1) {
      throw new MojoFailureException(problem);
    }
    getLog().info(problem);
  }

  private boolean isJUnitTest() {
    return page.contains("#");
  }

  private String wiki() {
    return isJUnitTest()
        ? "-"
        : new ProjectLayout(project)
            .wiki(wikiDirectory)
            .map(Path::toString)
            .orElseThrow(
                () ->
                    new BuildException(
                        "There is no wiki in which to find " + page + ". Set wikiDirectory."));
  }

  private List<String> classpath()
      throws DependencyResolutionRequiredException, ArtifactResolutionException {
    if (isJUnitTest() && runtime().dependency("junit-platform-engine").isEmpty()) {
      throw new BuildException("Replaying " + page + " needs junit-jupiter as a test dependency.");
    }
    List<String> classpath = new ArrayList<>(project.getTestClasspathElements());
    runtime().missingLauncher().ifPresent(launcher -> classpath.add(launcher.toString()));
    return classpath;
  }

  private TestRuntime runtime() {
    return new TestRuntime(project, session, toolchains, repositories);
  }
}
