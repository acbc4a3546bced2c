package dev.fixturegen.core.project;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.fixturegen.rows.internal.TextFiles;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a class's methods from its source if it has one, and else from the classpath. */
final class MethodReader {
  private final SourceClasses sources;
  private final CompiledClasses compiled;
  private final List<Path> classpath;
  private final Set<String> seen = new HashSet<>();

  MethodReader(SourceClasses sources, CompiledClasses compiled, List<Path> classpath) {
    this.sources = sources;
    this.compiled = compiled;
    this.classpath = classpath;
  }

  Methods read(String className) throws IOException {
    if (!seen.add(className)) {
      return Methods.NONE;
    }
    Optional<Path> file = sources.find(className);
    if (file.isEmpty()) {
      return fromClasspath(className);
    }
    Optional<CompilationUnit> unit =
        file.get().toString().endsWith(".java")
            ? SourceClasses.parse(TextFiles.read(file.get()))
            : Optional.empty();
    Optional<ClassOrInterfaceDeclaration> type =
        unit.flatMap(
            found ->
                found.findFirst(
                    ClassOrInterfaceDeclaration.class,
                    each -> each.getFullyQualifiedName().equals(Optional.of(className))));
    return type.isPresent() ? fromSource(unit.orElseThrow(), type.get()) : Methods.UNKNOWN;
  }

  private Methods fromSource(CompilationUnit unit, ClassOrInterfaceDeclaration type)
      throws IOException {
    boolean processed =
        unit.getImports().stream().anyMatch(each -> each.getNameAsString().startsWith("lombok"));
    Methods methods = processed ? Methods.UNKNOWN : Methods.NONE;
    for (MethodDeclaration method : type.getMethods()) {
      if (method.isPublic() || (type.isInterface() && !method.isPrivate())) {
        methods = methods.and(Methods.of(method.getNameAsString(), method.getParameters().size()));
      }
    }
    List<ClassOrInterfaceType> parents = new ArrayList<>(type.getExtendedTypes());
    parents.addAll(type.getImplementedTypes());
    for (ClassOrInterfaceType parent : parents) {
      methods = methods.and(read(fullName(unit, parent.getNameWithScope())));
    }
    return methods;
  }

  private String fullName(CompilationUnit unit, String name) {
    List<String> guesses = new ArrayList<>();
    for (ImportDeclaration each : unit.getImports()) {
      if (!each.isAsterisk() && each.getName().getIdentifier().equals(name)) {
        return each.getNameAsString();
      } else if (each.isAsterisk()) {
        guesses.add(each.getNameAsString() + "." + name);
      }
    }
    guesses.add(
        0, unit.getPackageDeclaration().map(own -> own.getNameAsString() + ".").orElse("") + name);
    return guesses.stream()
        .filter(guess -> sources.find(guess).isPresent() || compiled.contains(guess))
        .findFirst()
        .orElse(name.contains(".") ? name : "java.lang." + name);
  }

  /** The class is loaded but not initialised, so none of its code runs. */
  private Methods fromClasspath(String className) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classpath) {
      urls.add(entry.toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      return Arrays.stream(Class.forName(className, false, loader).getMethods())
          .map(method -> Methods.of(method.getName(), method.getParameterCount()))
          .reduce(Methods.NONE, Methods::and);
    } catch (ClassNotFoundException | LinkageError e) {
      return Methods.UNKNOWN;
    }
  }
}
