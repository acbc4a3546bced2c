package dev.fixturegen.core.wikiserver;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.diagnostic.BuildException;
import fitnesse.ConfigurationParameter;
import fitnesse.ContextConfigurator;
import fitnesse.FitNesseContext;
import fitnesse.plugins.PluginException;
import fitnesse.responders.NotFoundResponder;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** FitNesse on loopback, serving a project's wiki with the project's test classpath. */
public final class WikiServer implements AutoCloseable {
  /** The query that shows the schema's tables, on any page. */
  static final String SCHEMA = "schema";

  private static final int BACKLOG = 50;
  private static final long POLL_MILLIS = 200;

  private final FitNesseContext context;
  private final URLClassLoader plugins;
  private final SpareJvm spare;

  private WikiServer(FitNesseContext context, URLClassLoader plugins, SpareJvm spare) {
    this.spare = spare;
    this.context = context;
    this.plugins = plugins;
  }

  /**
   * Starts the server.
   *
   * @param port 0 for any that is free
   */
  public static WikiServer start(
      GenerateRequest request, int port, PageJvm jvm, Consumer<String> log) throws IOException {
    Path wiki = requireNonNull(request.wikiDirectory(), "the request has no wiki");
    LiveBuild build = new LiveBuild(request, jvm, log);
    URLClassLoader plugins = loaderOf(build.classpath());
    ServerSocket socket = listen(port);
    ClassLoader outside = Thread.currentThread().getContextClassLoader();
    try {
      FitNesseContext context =
          context(request.baseDirectory(), wiki, socket.getLocalPort(), plugins);
      SpareJvm spare = new SpareJvm(build::resourceStamp);
      LiveTestSystem.install(context, build, new ForkedJvm(request, build.classpath(), jvm), spare);
      // Only a filter can be registered as an object. It answers in the responder's place.
      context.responderFactory.addResponder(SCHEMA, NotFoundResponder.class);
      context.responderFactory.addFilter(SCHEMA, new SchemaPage(request.schema()));
      context.fitNesse.start(socket);
      return new WikiServer(context, plugins, spare);
    } catch (PluginException e) {
      socket.close();
      plugins.close();
      throw new BuildException("A FitNesse plugin cannot be loaded: " + e.getMessage(), e);
    } finally {
      // FitNesse sets it, and its own threads have inherited it by now.
      Thread.currentThread().setContextClassLoader(outside);
    }
  }

  /** The address of a page, which may end in a query. */
  public URI address(String page) {
    return URI.create("http://127.0.0.1:" + context.port + context.contextRoot + page);
  }

  public URI frontPage() {
    return address(context.getRootPage().hasChildPage("FrontPage") ? "FrontPage" : "root");
  }

  public URI schemaPage() {
    return address("root?" + SCHEMA);
  }

  /** Returns once someone has asked FitNesse to shut down. */
  public void await() throws InterruptedException {
    while (context.fitNesse.isRunning()) {
      Thread.sleep(POLL_MILLIS);
    }
  }

  @Override
  public void close() throws IOException {
    try (plugins;
        spare) {
      context.fitNesse.stop();
    }
  }

  private static ServerSocket listen(int port) throws IOException {
    try {
      return new ServerSocket(port, BACKLOG, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    } catch (BindException | IllegalArgumentException e) {
      throw new BuildException(
          "Cannot listen on port %d: %s. Choose another with -Dfixturegen.port."
              .formatted(port, e.getMessage()),
          e);
    }
  }

  private static FitNesseContext context(Path project, Path wiki, int port, ClassLoader plugins)
      throws IOException, PluginException {
    ContextConfigurator configurator =
        ContextConfigurator.systemDefaults().updatedWith(System.getProperties());
    for (Path file :
        List.of(
            project.resolve(ContextConfigurator.DEFAULT_CONFIG_FILE),
            wiki.resolveSibling(ContextConfigurator.DEFAULT_CONFIG_FILE))) {
      if (Files.isRegularFile(file)) {
        configurator.updatedWith(ConfigurationParameter.loadProperties(file.toFile()));
      }
    }
    return configurator
        .withClassLoader(plugins)
        .withRootPath(String.valueOf(wiki.getParent()))
        .withRootDirectoryName(String.valueOf(wiki.getFileName()))
        .withPort(port)
        .makeFitNesseContext();
  }

  /** The project's own FitNesse plugins load from here, and FitNesse itself from our side. */
  private static URLClassLoader loaderOf(List<Path> classpath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classpath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), WikiServer.class.getClassLoader());
  }
}
