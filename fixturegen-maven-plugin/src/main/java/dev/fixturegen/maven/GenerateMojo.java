package dev.fixturegen.maven;

import dev.fixturegen.core.build.Folders;
import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.build.Generator;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.emit.TestClasses;
import dev.fixturegen.rows.internal.BuildOutput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import javax.inject.Inject;
import javax.lang.model.SourceVersion;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/**
 * Checks the wiki's tables against the database schema, and generates the fixtures behind them as
 * test sources. Every mistake is reported with its file and line.
 */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public class GenerateMojo extends SchemaMojo {

  /**
   * The wiki's root folder. The default is the first that exists of {@code
   * src/test/fitnesse/FitNesseRoot} and {@code FitNesseRoot}.
   */
  @Parameter(property = "fixturegen.wikiDirectory")
  private @Nullable File wikiDirectory;

  /** The folder of workbooks and features. */
  @Parameter(
      property = "fixturegen.specDirectory",
      defaultValue = "${project.basedir}/src/test/specs")
  private File specDirectory;

  /**
   * The package of generated JUnit classes. The default is that of the {@code suiteBaseClass}, or
   * else comes from the project's group id. Wiki fixtures go where their pages' imports will find
   * them.
   */
  @Parameter(property = "fixturegen.packageName")
  private @Nullable String packageName;

  /**
   * Wiki suites to run as JUnit tests, one test for each page.
   *
   * <pre>{@code
   * <suites>
   *   <suite>PaymentSuite</suite>
   * </suites>
   * }</pre>
   */
  @Parameter(property = "fixturegen.suites")
  private List<String> suites = List.of();

  /**
   * A class of yours that every generated JUnit class extends, so that its annotations, extensions
   * and {@code @BeforeEach} methods apply. The {@code wiki} and {@code replay} goals run pages
   * inside it too.
   *
   * <pre>{@code
   * <suiteBaseClass>com.acme.AcceptanceBase</suiteBaseClass>
   * }</pre>
   */
  @Parameter(property = "fixturegen.suiteBaseClass")
  private @Nullable String suiteBaseClass;

  /**
   * Ends the names of generated JUnit classes in {@code IT}, so that Failsafe runs them and
   * Surefire does not.
   */
  @Parameter(property = "fixturegen.failsafe", defaultValue = "false")
  private boolean failsafe;

  /**
   * The tables that get a typed builder in the class {@code Rows} of {@code packageName}. A {@code
   * *} stands for any text, and a leading {@code !} leaves tables out.
   *
   * <pre>{@code
   * <rowBuilders>
   *   <rowBuilder>sale*</rowBuilder>
   * </rowBuilders>
   * }</pre>
   */
  @Parameter(property = "fixturegen.rowBuilders")
  private List<String> rowBuilders = List.of();

  /**
   * XSLT stylesheets to apply to the XML of each workbook test.
   *
   * <pre>{@code
   * <stylesheets>
   *   <stylesheet>src/test/xslt/checklist.xsl</stylesheet>
   * </stylesheets>
   * }</pre>
   */
  @Parameter(property = "fixturegen.stylesheets")
  private List<File> stylesheets = List.of();

  /** Where the sources are written. It becomes a test source root. */
  @Parameter(
      property = "fixturegen.outputDirectory",
      defaultValue = "${project.build.directory}/generated-test-sources/fixturegen")
  private File outputDirectory;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  /** Skips the goal in a build that compiles no tests. */
  @Parameter(property = "maven.test.skip", defaultValue = "false")
  private boolean testsSkipped;

  private final BuildContext buildContext;

  @Inject
  public GenerateMojo(SettingsDecrypter decrypter, BuildContext buildContext) {
    super(decrypter);
    this.buildContext = buildContext;
  }

  @Override
  List<Diagnostic> run() throws IOException, DependencyResolutionRequiredException {
    if (testsSkipped) {
      getLog().info("Skipped, as tests are");
      return List.of();
    }
    register();
    GenerateRequest request = request();
    if (session.getUserProperties().containsKey(Ide.PROPERTY)) {
      new Ide(buildContext, request, new ProjectLayout(project).declaration())
          .generate(getLog()::info);
      return List.of();
    }
    if (WikiMojo.isWanted(session)) {
      // The wiki is where mistakes get corrected, so they must not keep it from starting.
      WikiMojo.offer(request, getPluginContext());
      Generator.generateWhatCanBe(request, getLog()::info)
          .diagnostics()
          .forEach(mistake -> getLog().warn(mistake.toString()));
      return List.of();
    }
    new TestPlugins(project, getLog()).prepareFor(request);
    new BuildCache(project, session, getLog()).guard(request);
    return Generator.generate(request, getLog()::info).diagnostics();
  }

  private GenerateRequest request() throws IOException, DependencyResolutionRequiredException {
    ProjectLayout layout = new ProjectLayout(project);
    return new GenerateRequest(
        ProjectLayout.fileName(execution.getExecutionId()),
        layout.generateExecutions(),
        layout.wiki(wikiDirectory).orElse(null),
        specDirectory.toPath(),
        schemaRequest(),
        testClasses(layout),
        suites,
        stylesheets.stream().map(File::toPath).toList(),
        new Folders(
            Path.of(project.getBuild().getDirectory()),
            outputDirectory.toPath(),
            Path.of(project.getBuild().getTestOutputDirectory())),
        layout.handWrittenRoots(outputDirectory.toPath()),
        classpath(),
        settings(),
        settingsForTests());
  }

  private TestClasses testClasses(ProjectLayout layout) {
    if (suiteBaseClass != null
        && !(SourceVersion.isName(suiteBaseClass) && suiteBaseClass.contains("."))) {
      throw new BuildException(
          "The suiteBaseClass '%s' is not a full class name such as com.acme.AcceptanceBase."
              .formatted(suiteBaseClass));
    }
    // Spring Boot looks for the application in the test's own package and above it.
    String named =
        packageName != null || suiteBaseClass == null
            ? packageName
            : suiteBaseClass.substring(0, suiteBaseClass.lastIndexOf('.'));
    return new TestClasses(layout.packageName(named), suiteBaseClass, failsafe, rowBuilders);
  }

  private SortedMap<String, String> settingsForTests() {
    SortedMap<String, String> settings = pomSettings();
    if (suiteBaseClass != null) {
      settings.put("suiteBaseClass", suiteBaseClass);
    }
    return settings;
  }

  /** Comes first, so that an IDE finds the folder even if its first build fails. */
  private void register() throws IOException {
    Files.createDirectories(outputDirectory.toPath());
    project.addTestCompileSourceRoot(outputDirectory.getPath());
    if (project.getTestResources().stream()
        .map(Resource::getDirectory)
        .noneMatch(outputDirectory.getPath()::equals)) {
      Resource resources = new Resource();
      resources.setDirectory(outputDirectory.getPath());
      resources.addInclude(BuildOutput.FOLDER + "/**");
      project.addTestResource(resources);
    }
  }
}
