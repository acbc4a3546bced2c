package dev.fixturegen.core.schema.migration;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.ddl.ScriptFiles;
import dev.fixturegen.core.schema.ddl.ScriptReader.Input;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Flyway's migrations in Java or Kotlin. Each runs through the project's own Flyway API, on a
 * connection that writes down its statements, which are then read as a script's are.
 */
public final class JavaMigrations {
  private static final List<String> SOURCES = List.of("src/main/java", "src/main/kotlin");
  private static final String API = "org.flywaydb.core.api.migration.";

  private final Path base;
  private final List<Path> classpath;

  public JavaMigrations(Path base, List<Path> classpath) {
    this.base = base;
    this.classpath = classpath;
  }

  /** The sources of those in a folder of the classpath, such as {@code db/migration}. */
  public List<Path> in(String folder) {
    List<Path> found = new ArrayList<>();
    for (String root : SOURCES) {
      File sources = new File(base.resolve(root).toFile(), folder);
      if (sources.isDirectory() && !folder.isEmpty()) {
        try (Stream<Path> tree = Files.walk(sources.toPath())) {
          tree.filter(file -> isSource(file) && ScriptFiles.isMigration(file))
              .sorted()
              .forEach(found::add);
        } catch (IOException e) {
          throw new BuildException(
              "Cannot list the migrations in " + sources + ": " + e.getMessage(), e);
        }
      }
    }
    return found;
  }

  public static boolean isSource(Path file) {
    return file.toString().matches(".*\\.(java|kt)");
  }

  /** The compiled class, if there is one yet. */
  public Optional<Path> classFile(Path source) {
    String name = className(source).replace('.', '/') + ".class";
    return classpath.stream()
        .filter(Files::isDirectory)
        .map(folder -> folder.resolve(name))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The statements that it sends, or none and a warning. */
  public Outcome<List<Input>> run(Path source) {
    RecordingConnection recorder = new RecordingConnection();
    String problem = "";
    try (URLClassLoader loader = ProjectLoader.loader(classpath)) {
      ProjectLoader.within(loader, () -> migrate(loader, className(source), recorder.open()));
    } catch (ClassNotFoundException e) {
      problem = "it is not compiled yet, or Flyway is not among the dependencies";
    } catch (Exception | LinkageError e) {
      problem = ProjectLoader.rootCause(e);
    }
    if (problem.isEmpty() && !recorder.wasAsked()) {
      return Outcome.of(
          recorder.statements().stream().map(sql -> new Input(source, 1, sql, false)).toList());
    }
    return new Outcome<>(
        List.of(),
        List.of(
            Diagnostic.warning(
                Position.startOf(source),
                "The migration %s is left out: %s. If fixtures depend on what it changes, read the schema from the database or a snapshot."
                    .formatted(
                        className(source),
                        recorder.wasAsked()
                            ? "it asks the database something, and the build has none"
                            : problem))));
  }

  private static Object migrate(ClassLoader loader, String name, Connection connection)
      throws ReflectiveOperationException {
    Class<?> context = loader.loadClass(API + "Context");
    Object migration = loader.loadClass(name).getDeclaredConstructor().newInstance();
    Object given =
        Proxy.newProxyInstance(
            loader,
            new Class<?>[] {context},
            (proxy, method, arguments) -> {
              if (!method.getName().equals("getConnection")) {
                throw new UnsupportedOperationException("it asks for Flyway's configuration");
              }
              return connection;
            });
    loader.loadClass(API + "JavaMigration").getMethod("migrate", context).invoke(migration, given);
    return migration;
  }

  private String className(Path source) {
    Path relative = base.relativize(source);
    return relative
        .subpath(Path.of(SOURCES.get(0)).getNameCount(), relative.getNameCount())
        .toString()
        .replaceFirst("\\.\\w+$", "")
        .replace(File.separatorChar, '.');
  }
}
