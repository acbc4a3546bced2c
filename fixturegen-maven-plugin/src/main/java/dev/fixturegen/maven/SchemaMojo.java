package dev.fixturegen.maven;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/** The parameters that say where the schema is, for every goal that reads it. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class SchemaMojo extends AbstractMojo {

  /**
   * The SQL scripts that define the schema: files, or folders that apply in Flyway's order, or
   * Liquibase changelogs.
   *
   * <pre>{@code
   * <schemaScripts>
   *   <schemaScript>src/main/sql</schemaScript>
   * </schemaScripts>
   * }</pre>
   *
   * <p>Without them the schema comes from the snapshot, {@code src/main/resources/db/migration},
   * {@code src/main/resources/schema.sql}, the live database or the settings of Flyway and
   * Liquibase, whichever is found first.
   */
  @Parameter(property = "fixturegen.schemaScripts")
  private List<File> schemaScripts = List.of();

  /** The file that the {@code snapshot} goal writes. It is read whenever it exists. */
  @Parameter(
      property = "fixturegen.schemaSnapshot",
      defaultValue = "${project.basedir}/src/test/fixturegen/schema.json")
  private File schemaSnapshot;

  /**
   * The live database, such as {@code jdbc:postgresql://localhost/bank}. Tests use it too, unless
   * they are given another.
   */
  @Parameter(property = "fixturegen.jdbc.url")
  private @Nullable String jdbcUrl;

  /** Who signs in to the live database. */
  @Parameter(property = "fixturegen.jdbc.user")
  private @Nullable String user;

  /**
   * The {@code <server>} in settings.xml that holds the user and the password, which may be
   * encrypted. Without it the password comes from {@code FIXTUREGEN_JDBC_PASSWORD}.
   */
  @Parameter(property = "fixturegen.serverId")
  private @Nullable String serverId;

  /**
   * The scripts' dialect: {@code sqlserver}, {@code postgresql}, {@code mysql}, {@code h2} or
   * {@code standard}. It is detected by default.
   */
  @Parameter(property = "fixturegen.dialect")
  private @Nullable String dialect;

  /**
   * Values for the placeholders in scripts.
   *
   * <pre>{@code
   * <placeholders>
   *   <owner>bank</owner>
   * </placeholders>
   * }</pre>
   */
  @Parameter(property = "fixturegen.placeholders")
  private Map<String, @Nullable String> placeholders = Map.of();

  /** The database schemas to read. By default these are all but the system's own. */
  @Parameter(property = "fixturegen.schemas")
  private List<String> schemas = List.of();

  /** Makes warnings fail the build. */
  @Parameter(property = "fixturegen.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /** Skips the goal. */
  @Parameter(property = "fixturegen.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  private final SettingsDecrypter decrypter;

  SchemaMojo(SettingsDecrypter decrypter) {
    this.decrypter = decrypter;
  }

  /** Does the goal's work, and gives what there is to tell the user. */
  abstract List<Diagnostic> run() throws IOException, DependencyResolutionRequiredException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    try {
      new Report(getLog(), failOnWarning).show(run());
    } catch (BuildException | FixtureException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException | UncheckedIOException | DependencyResolutionRequiredException e) {
      throw new MojoExecutionException(e.toString(), e);
    }
  }

  final SchemaRequest schemaRequest() throws IOException, DependencyResolutionRequiredException {
    Map<String, String> values = new TreeMap<>();
    placeholders.forEach((name, value) -> values.put(name, Objects.toString(value, "")));
    return new SchemaRequest(
        project.getBasedir().toPath(),
        schemaScripts.stream().map(File::toPath).toList(),
        schemaSnapshot.toPath(),
        login("jdbc", jdbcUrl, user, serverId).orElse(null),
        dialect == null ? null : dialect(dialect),
        values,
        schemas,
        classpath(),
        ToolConfiguration.of(project));
  }

  /**
   * The login from these parameters and, for any that is null, from the settings with the prefix.
   */
  final Optional<JdbcLogin> login(
      String prefix, @Nullable String url, @Nullable String name, @Nullable String server)
      throws IOException {
    return new Logins(session.getSettings(), decrypter, settings()).find(prefix, url, name, server);
  }

  final List<String> schemas() {
    return schemas;
  }

  /** The settings as the tests will see them. */
  final Settings settings() throws IOException {
    return ProjectSettings.of(project, session, pomSettings());
  }

  /** What the tests can learn only from the build. */
  final SortedMap<String, String> pomSettings() {
    return ProjectSettings.forTests(project, session, jdbcUrl, user, serverId);
  }

  /** The test classpath without the project's own test classes, which are compiled after us. */
  final List<Path> classpath() throws DependencyResolutionRequiredException {
    return project.getTestClasspathElements().stream()
        .filter(element -> !element.equals(project.getBuild().getTestOutputDirectory()))
        .map(Path::of)
        .toList();
  }

  private static Dialect dialect(String name) {
    try {
      return Dialect.named(name);
    } catch (IllegalArgumentException e) {
      throw new BuildException(String.valueOf(e.getMessage()), e);
    }
  }
}
