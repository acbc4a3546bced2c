package dev.fixturegen.core.project;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ParserConfiguration.LanguageLevel;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.TypeDeclaration;
import dev.fixturegen.rows.internal.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The top-level types in source folders. A quick scan finds the files that may declare a name, and
 * only those are parsed, and only when that name is asked for.
 */
final class SourceClasses {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "\\b(?:class|interface|enum|record|object)\\s+(\\p{javaJavaIdentifierPart}+)");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([^\\s;]+)");
  private static final Pattern SOURCE_FILE = Pattern.compile(".*\\.(?:java|groovy|kt|scala)");

  private final Map<String, List<Path>> filesBySimpleName = new HashMap<>();
  private final Map<Path, String> packages = new HashMap<>();
  private final Map<Path, Set<String>> parsed = new HashMap<>();

  SourceClasses(List<Path> roots) throws IOException {
    for (Path root : roots) {
      if (Files.isDirectory(root)) {
        try (Stream<Path> files = Files.walk(root)) {
          for (Path file : files.filter(SourceClasses::isSource).toList()) {
            String text = TextFiles.read(file);
            PACKAGE
                .matcher(text)
                .results()
                .findFirst()
                .ifPresent(match -> packages.put(file, match.group(1)));
            declaredIn(text)
                .forEach(
                    name ->
                        filesBySimpleName
                            .computeIfAbsent(name, key -> new ArrayList<>())
                            .add(file));
          }
        }
      }
    }
  }

  /** The file that declares the top-level type of this full name. */
  synchronized Optional<Path> find(String name) {
    return filesBySimpleName
        .getOrDefault(name.substring(name.lastIndexOf('.') + 1), List.of())
        .stream()
        .filter(file -> parsed.computeIfAbsent(file, SourceClasses::types).contains(name))
        .findFirst();
  }

  Stream<String> simpleNamesIn(String packageName) {
    return filesBySimpleName.entrySet().stream()
        .filter(files -> files.getValue().stream().map(packages::get).anyMatch(packageName::equals))
        .map(Map.Entry::getKey)
        .filter(name -> find(packageName + "." + name).isPresent());
  }

  private static boolean isSource(Path file) {
    return SOURCE_FILE.matcher(file.toString()).matches() && Files.isRegularFile(file);
  }

  private static Stream<String> declaredIn(String text) {
    return DECLARATION.matcher(text).results().map(match -> match.group(1)).distinct();
  }

  /** A file in another language, or in a newer Java than the parser knows, is taken at its word. */
  private static Set<String> types(Path file) {
    String text;
    try {
      text = TextFiles.read(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String prefix =
        PACKAGE.matcher(text).results().findFirst().map(match -> match.group(1) + ".").orElse("");
    return Optional.of(text)
        .filter(source -> file.toString().endsWith(".java"))
        .flatMap(SourceClasses::parse)
        .map(
            unit ->
                unit.getTypes().stream()
                    .map(TypeDeclaration::getFullyQualifiedName)
                    .flatMap(Optional::stream))
        .orElseGet(() -> declaredIn(text).map(name -> prefix + name))
        .collect(Collectors.toSet());
  }

  static Optional<CompilationUnit> parse(String text) {
    var result =
        new JavaParser(
                new ParserConfiguration()
                    .setLanguageLevel(LanguageLevel.BLEEDING_EDGE)
                    .setAttributeComments(false))
            .parse(text);
    return result.isSuccessful() ? result.getResult() : Optional.empty();
  }
}
