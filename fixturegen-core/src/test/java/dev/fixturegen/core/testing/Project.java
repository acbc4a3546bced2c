package dev.fixturegen.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.build.Folders;
import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.build.Generator;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.emit.TestClasses;
import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.testing.ScratchDatabase;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A user's project in a folder: generated, compiled and run in real FitNesse, without Maven. */
public final class Project {
  public static final String WIKI = "FitNesseRoot";
  public static final String SUITE = "Pages";

  private final Path base;
  private final Map<String, String> settings = new TreeMap<>();
  private List<Path> scripts = List.of();
  private List<String> suites = List.of();
  private List<Path> stylesheets = List.of();
  private List<Path> dependencies = List.of();
  private TestClasses testClasses = TestClasses.in("com.acme");
  private JdbcLogin login;

  public Project(Path base) {
    this.base = base;
  }

  public Path path(String relative) {
    return base.resolve(relative);
  }

  public Project file(String relative, String text) {
    try {
      Files.createDirectories(path(relative).getParent());
      Files.writeString(path(relative), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies a folder's files into the project. */
  public Project copy(Path folder, String relative) throws IOException {
    for (Path file : filesIn(folder)) {
      Path copy = path(relative).resolve(folder.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
    }
    return this;
  }

  /** Adds a Slim test page to {@link #SUITE}. Dots in the name make folders. */
  public Project page(String name, String text) {
    String type = name.matches(".*(SetUp|TearDown|ScenarioLibrary)") ? "" : "---\nTest\n---\n";
    return file(WIKI + "/_root.wiki", "!define TEST_SYSTEM {slim}\n")
        .file(WIKI + "/" + SUITE + ".wiki", "---\nSuite\n---\n")
        .file(WIKI + "/" + SUITE + "/" + name.replace('.', '/') + ".wiki", type + text);
  }

  /** Gives the project this script as its schema. */
  public Project schema(String script) {
    return file("src/main/resources/schema.sql", script);
  }

  public Project schemaScripts(Path... scripts) {
    this.scripts = List.of(scripts);
    return this;
  }

  public Project stylesheets(Path... stylesheets) {
    this.stylesheets = List.of(stylesheets);
    return this;
  }

  public Project dependencies(List<Path> classpath) {
    this.dependencies = classpath;
    return this;
  }

  public Project suites(String... suites) {
    this.suites = List.of(suites);
    return this;
  }

  public Project testClasses(TestClasses testClasses) {
    this.testClasses = testClasses;
    return this;
  }

  /** Lets the build see fixturegen-db among the project's dependencies. */
  public Project withRuntime() throws URISyntaxException {
    dependencies =
        List.of(
            Path.of(Settings.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    return this;
  }

  /** Runs tests on this database, and reads the schema from it unless there is a script. */
  public Project on(ScratchDatabase database) {
    login = new JdbcLogin(database.url(), null, null);
    return setting("jdbc.url", database.url());
  }

  /** Adds a line to fixturegen.properties. The name is given without its prefix. */
  public Project setting(String name, String value) {
    settings.put(name, value);
    return file(
        "target/test-classes/" + Settings.FILE,
        settings.entrySet().stream()
            .map(line -> Settings.PREFIX + line.getKey() + "=" + line.getValue() + "\n")
            .collect(joining()));
  }

  public GenerateRequest request() {
    SchemaRequest schema =
        new SchemaRequest(
            base, scripts, path("schema.json"), login, null, Map.of(), List.of(), List.of());
    return new GenerateRequest(
        "default",
        List.of("default"),
        Files.exists(path(WIKI)) ? path(WIKI) : null,
        path("src/test/specs"),
        schema,
        testClasses,
        suites,
        stylesheets,
        new Folders(path("target"), generated(), path("target/test-classes")),
        List.of(path("src/test/java")),
        dependencies,
        Settings.of(settings),
        new TreeMap<>());
  }

  /** The folder of generated sources. */
  public Path generated() {
    return path("target/generated-test-sources/fixturegen");
  }

  /** The text of each generated file, by its path in that folder. */
  public Map<Path, String> generatedTexts() throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    for (Path file : filesIn(generated())) {
      texts.put(generated().relativize(file), Files.readString(file));
    }
    return texts;
  }

  /** Generates, and gives each diagnostic as {@code ERROR Page.wiki:[5,2] message}. */
  public List<String> generate() {
    return Generator.generate(request(), line -> {}).diagnostics().stream()
        .map(Project::show)
        .toList();
  }

  /** Generates with no error, and compiles the result with the sources in src/test/java. */
  public Project build() throws IOException {
    assertThat(generate()).noneMatch(diagnostic -> diagnostic.startsWith("ERROR"));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d"));
    arguments.add(Files.createDirectories(path("target/test-classes")).toString());
    Stream.concat(filesIn(generated()).stream(), filesIn(path("src/test/java")).stream())
        .map(Path::toString)
        .filter(file -> file.endsWith(".java"))
        .forEach(arguments::add);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, output, output, arguments.toArray(String[]::new));
    assertThat(status).as(output.toString(UTF_8)).isZero();
    return this;
  }

  /** What the project adds to the test classpath. */
  public List<Path> classpath() {
    return List.of(path("target/test-classes"), path("src/test/resources"), generated());
  }

  /** The built project's test JVM, with a runtime and a FitNesse of its own. */
  public TestJvm start() throws IOException {
    return new TestJvm(base, classpath());
  }

  /** Builds, runs {@link #SUITE}, and gives the failure of each page that has one. */
  public Map<String, String> run() throws Exception {
    try (TestJvm jvm = build().start()) {
      return jvm.failuresOf(SUITE);
    }
  }

  private static String show(Diagnostic diagnostic) {
    Position at = diagnostic.position();
    return "%s %s %s"
        .formatted(
            diagnostic.severity(),
            new Position(at.file().getFileName(), at.line(), at.column()),
            diagnostic.message());
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
