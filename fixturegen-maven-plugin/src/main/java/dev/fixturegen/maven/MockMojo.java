package dev.fixturegen.maven;

import dev.fixturegen.core.build.FeatureMock;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.rest.internal.mock.MockServer;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Serves the Gherkin features as one stateful REST mock on loopback, and prints its routes. It runs
 * until Maven is stopped.
 */
@Mojo(name = "mock", threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public class MockMojo extends AbstractMojo {

  /** The folder of features. */
  @Parameter(
      property = "fixturegen.specDirectory",
      defaultValue = "${project.basedir}/src/test/specs")
  private File specDirectory;

  /** The port to serve on. 0 takes a free one. */
  @Parameter(property = "fixturegen.port", defaultValue = "8080")
  private int port;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    try {
      Outcome<Optional<MockServer>> started = FeatureMock.start(specDirectory.toPath(), port);
      new Report(getLog(), false).show(started.diagnostics());
      try (MockServer mock = started.value().orElseThrow()) {
        mock.routes().forEach(getLog()::info);
        getLog().info("The mock is at " + mock.uri() + ". Press Ctrl+C to stop it.");
        Thread.currentThread().join();
      }
    } catch (BuildException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
