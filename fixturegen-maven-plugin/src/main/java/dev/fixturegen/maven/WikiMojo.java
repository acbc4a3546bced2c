package dev.fixturegen.maven;

import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.wikiserver.PageJvm;
import dev.fixturegen.core.wikiserver.WikiServer;
import dev.fixturegen.rows.internal.Secrets;
import dev.fixturegen.rows.internal.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.inject.Inject;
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
 * Starts FitNesse on loopback with the project's test classpath. Whenever a tester presses Test,
 * the page's fixtures are generated and compiled first, and mistakes show on the result page. It
 * works as the project's {@code generate} execution is configured, and runs until it is stopped.
 */
@Mojo(
    name = "wiki",
    requiresDependencyResolution = ResolutionScope.TEST,
    requiresDirectInvocation = true,
    threadSafe = true)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public class WikiMojo extends AbstractMojo {
  private static final Pattern GOAL = Pattern.compile(".*fixturegen.*:wiki(@.*)?");
  private static final Pattern SECRET =
      Pattern.compile("(?i)password|passphrase|pwd|secret|token|credential|key$");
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

  private final ToolchainManager toolchains;
  private final RepositorySystem repositories;

  @Inject
  public WikiMojo(ToolchainManager toolchains, RepositorySystem repositories) {
    this.toolchains = toolchains;
    this.repositories = repositories;
  }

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
        WikiServer.start(request.get(), port, pageJvm(request.get()), getLog()::info)) {
      getLog().info("The wiki is at " + server.frontPage());
      getLog().info("Tables to copy are at " + server.schemaPage());
      getLog().info("Press Ctrl+C to stop");
      server.await();
    } catch (BuildException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException | ArtifactResolutionException e) {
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

  private PageJvm pageJvm(GenerateRequest request) throws ArtifactResolutionException {
    TestRuntime runtime = new TestRuntime(project, session, toolchains, repositories);
    Map<String, String> properties = withoutPasswords(runtime.properties());
    String base = request.testClasses().baseClass();
    properties.put(Settings.PREFIX + "suiteBaseClass", Objects.toString(base, ""));
    return new PageJvm(
        runtime.java(),
        properties,
        base == null ? List.of() : runtime.missingLauncher().stream().toList());
  }

  /** Properties reach the pages through a file under target. */
  private Map<String, String> withoutPasswords(Map<String, String> given) {
    Map<String, String> properties = new TreeMap<>();
    given.forEach(
        (name, value) -> {
          boolean isSecret = SECRET.matcher(name).find();
          if (isSecret || !Secrets.removeFrom(value).equals(value)) {
            getLog()
                .warn(
                    "Pages will not get the password in "
                        + name
                        + ". Put it in the environment, as in FIXTUREGEN_JDBC_PASSWORD.");
          }
          if (!isSecret) {
            properties.put(name, Secrets.removeFrom(value));
          }
        });
    return properties;
  }
}
