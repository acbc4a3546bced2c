package dev.fixturegen.maven;

import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.wikiserver.WikiServer;
import dev.fixturegen.rows.internal.Secrets;
import dev.fixturegen.rows.internal.Settings;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Starts FitNesse on loopback with the project's test classpath. Whenever a tester presses Test,
 * the page's fixtures are generated and compiled first, and mistakes show on the result page. It
 * works as the project's {@code generate} execution is configured, and runs until it is stopped.
 */
@Mojo(name = "wiki", requiresDirectInvocation = true, threadSafe = true)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public class WikiMojo extends AbstractMojo {
  private static final Pattern GOAL = Pattern.compile(".*fixturegen.*:wiki(@.*)?");
  private static final String REQUEST = "request of ";

  /** The port, or 0 for any that is free. */
  @Parameter(property = "fixturegen.port", defaultValue = "8080")
  private int port;

  /** The id of the {@code generate} execution whose wiki is served, where there are several. */
  @Parameter(property = "fixturegen.execution")
  private @Nullable String execution;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  /** Whether this goal is what the build is for. */
  static boolean isWanted(MavenSession session) {
    return session.getGoals().stream().anyMatch(GOAL.asMatchPredicate());
  }

  /** Leaves an execution's request where this goal finds it once the tests are compiled. */
  @SuppressWarnings("unchecked") // Maven's plugin context is a raw map.
  static void offer(GenerateRequest request, Map<?, ?> pluginContext) {
    ((Map<Object, Object>) pluginContext).put(REQUEST + request.executionId(), request);
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    Optional<GenerateRequest> request = request();
    if (request.isEmpty()) {
      String reason =
          "no execution of the generate goal"
              + (execution == null ? "" : " named " + execution)
              + " has a wiki";
      if (session.getProjects().size() == 1) {
        throw new MojoFailureException("There is nothing to serve, because " + reason + ".");
      }
      getLog().info("Skipped, because " + reason);
      return;
    }
    try (WikiServer server =
        WikiServer.start(request.get(), port, commandLineSettings(), getLog()::info)) {
      getLog().info("The wiki is at " + server.frontPage());
      getLog().info("Tables to copy are at " + server.schemaPage());
      getLog().info("Press Ctrl+C to stop");
      server.await();
    } catch (BuildException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Optional<GenerateRequest> request() {
    Map<?, ?> context = getPluginContext();
    return new ProjectLayout(project)
        .generateExecutions().stream()
            .filter(id -> execution == null || id.equals(ProjectLayout.fileName(execution)))
            .flatMap(id -> Stream.ofNullable((GenerateRequest) context.get(REQUEST + id)))
            .filter(request -> request.wikiDirectory() != null)
            .findFirst();
  }

  /** These reach the tests through a file under target, so a password is not among them. */
  private Map<String, String> commandLineSettings() {
    Map<String, String> properties = new TreeMap<>();
    Settings.ours(session.getUserProperties())
        .forEach(
            (name, value) -> {
              boolean isPassword = name.toLowerCase(Locale.ROOT).endsWith("password");
              if (isPassword || !Secrets.removeFrom(value).equals(value)) {
                getLog()
                    .warn(
                        "Pages will not get the password in "
                            + Settings.PREFIX
                            + name
                            + ". Put it in the environment, as in FIXTUREGEN_JDBC_PASSWORD.");
              }
              if (!isPassword) {
                properties.put(Settings.PREFIX + name, Secrets.removeFrom(value));
              }
            });
    return properties;
  }
}
