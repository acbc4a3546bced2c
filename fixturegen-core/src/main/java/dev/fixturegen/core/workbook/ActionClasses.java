package dev.fixturegen.core.workbook;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.project.Methods;
import dev.fixturegen.core.project.ProjectClasses;
import dev.fixturegen.rows.internal.name.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the user's action classes, and their setters, by any spelling. */
final class ActionClasses {
  private final String packageName;
  private final ProjectClasses classes;
  private @Nullable List<String> simpleNames;
  private final Map<String, Optional<Action>> found = new HashMap<>();

  /** A class by its full name, with what can be seen of its methods. */
  record Action(String className, Methods methods) {
    /** The setter that Slim would call, or that differs from it only by case and underscores. */
    Optional<String> declaredSetter(String heading) {
      String usual = setterFor(heading);
      return methods.withOneParameter().stream()
          .filter(method -> Names.key(method).equals(Names.key(usual)))
          .min(
              Comparator.comparing((String method) -> !method.equals(usual))
                  .thenComparing(method -> method));
    }

    /** The same, or the usual name where the class may have methods that cannot be seen. */
    Optional<String> setter(String heading) {
      return declaredSetter(heading)
          .or(() -> methods.complete() ? Optional.empty() : Optional.of(setterFor(heading)));
    }

    boolean executes() {
      return !methods.complete() || methods.withNoParameter().contains("execute");
    }
  }

  ActionClasses(String packageName, ProjectClasses classes) {
    this.packageName = packageName;
    this.classes = classes;
  }

  static String setterFor(String heading) {
    return "set" + camelCase(heading);
  }

  Optional<Action> find(String name) {
    return found.computeIfAbsent(name, this::search);
  }

  /** The class that the name asks for, as its author should write it. */
  String outline(String name, List<String> headings) {
    StringBuilder java =
        new StringBuilder(
            "package %s;\n\npublic class %s {\n".formatted(packageName, camelCase(name)));
    headings.forEach(
        heading ->
            java.append("  public void %s(String value) {}\n\n".formatted(setterFor(heading))));
    return java.append("  public void execute() {}\n}").toString();
  }

  String missing(String name) {
    return "There is no action %s.%s.%s"
        .formatted(packageName, camelCase(name), Names.suggestion(name, simpleNames()));
  }

  private Optional<Action> search(String name) {
    Set<String> keys = Set.of(Names.key(name), Names.key(name) + "fixture");
    Optional<String> className =
        name.contains(".") && classes.contains(name)
            ? Optional.of(name)
            : simpleNames().stream()
                .filter(simple -> keys.contains(Names.key(simple)))
                .min(
                    Comparator.comparing((String simple) -> !simple.equals(camelCase(name)))
                        .thenComparing(String::length))
                .map(simple -> packageName + "." + simple);
    return className.map(full -> new Action(full, classes.methodsOf(full)));
  }

  private List<String> simpleNames() {
    if (simpleNames == null) {
      simpleNames = classes.simpleNamesIn(packageName);
    }
    return simpleNames;
  }

  /** Words in capitals alone are taken as shouted, not as spelled. */
  private static String camelCase(String text) {
    boolean shouted = text.equals(text.toUpperCase(Locale.ROOT));
    return Names.words(shouted ? text.toLowerCase(Locale.ROOT) : text).stream()
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining());
  }
}
