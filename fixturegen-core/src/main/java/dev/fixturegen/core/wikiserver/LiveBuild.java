package dev.fixturegen.core.wikiserver;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.build.Folders;
import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.build.Generator;
import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.FixtureException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Does in a moment what Maven would between an edit and a test: generate, copy and compile. */
final class LiveBuild {
  private final GenerateRequest request;
  private final PageJvm jvm;
  private final Folders folders;
  private final Consumer<String> log;

  /** The mistakes in the tables, and the reason if the build itself failed. */
  record Result(List<Diagnostic> diagnostics, Optional<String> failure) {}

  LiveBuild(GenerateRequest request, PageJvm jvm, Consumer<String> log) throws IOException {
    this.jvm = jvm;
    this.request = request;
    this.folders = request.folders();
    this.log = log;
    Files.createDirectories(folders.testClasses());
  }

  List<Path> classpath() {
    return Stream.concat(Stream.of(folders.testClasses()), request.classpath().stream()).toList();
  }

  /**
   * Changes with a library or a resource. A seed script may call classes, so then they count too.
   */
  long resourceStamp() {
    Optional<Path> seed =
        request.settings().get("seedScript").map(request.baseDirectory()::resolve);
    try {
      return Checksums.stamps(
          Stream.concat(classpath().stream(), seed.stream()).toList(),
          name ->
              seed.isPresent() || !(name.endsWith(".class") || name.endsWith(BuildOutput.CLASSES)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  synchronized Result refresh() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    try {
      Generator.generateWhatCanBe(request, log).reportTo(diagnostics);
      compile(copyResourcesAndFindStaleSources());
      return new Result(diagnostics, Optional.empty());
    } catch (BuildException | FixtureException | IOException e) {
      return new Result(diagnostics, Optional.of(Objects.toString(e.getMessage(), e.toString())));
    }
  }

  private List<Path> copyResourcesAndFindStaleSources() throws IOException {
    List<Path> stale = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Files.createDirectories(folders.sources()))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path entry = folders.sources().relativize(file);
        Path built =
            folders.testClasses().resolve(entry.toString().replaceFirst("\\.java$", ".class"));
        if (Files.exists(built)
            && Files.getLastModifiedTime(built).compareTo(Files.getLastModifiedTime(file)) > 0) {
          continue;
        }
        if (file.toString().endsWith(".java")) {
          stale.add(file);
        } else if (entry.startsWith(BuildOutput.FOLDER)) {
          Files.createDirectories(requireNonNull(built.getParent()));
          Files.copy(file, built, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
    return stale;
  }

  private void compile(List<Path> sources) throws IOException {
    if (sources.isEmpty()) {
      return;
    }

    List<String> arguments =
        new ArrayList<>(
            List.of("-source", "17", "-target", "17", "-nowarn", "-proc:none", "-implicit:none"));
    arguments.addAll(List.of("-encoding", "UTF-8", "-d", folders.testClasses().toString(), "-cp"));
    arguments.add(classpath().stream().map(Path::toString).collect(joining(File.pathSeparator)));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    if (javac(arguments, output) != 0) {
      throw new BuildException(
          "The fixtures do not compile. Is fixturegen-db a test dependency?\n"
              + output.toString(Charset.defaultCharset()));
    }
  }

  private int javac(List<String> arguments, OutputStream output) throws IOException {
    Optional<Path> other = jvm.otherCompiler();
    if (other.isPresent()) {
      Path file = PageJvm.writeArguments(folders.bookkeeping().resolve("javac.options"), arguments);
      Process javac =
          new ProcessBuilder(other.get().toString(), "@" + file).redirectErrorStream(true).start();
      javac.getInputStream().transferTo(output);
      return javac.onExit().join().exitValue();
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BuildException("This Java has no compiler. Run Maven with a JDK.");
    }
    return compiler.run(null, output, output, arguments.toArray(String[]::new));
  }
}
